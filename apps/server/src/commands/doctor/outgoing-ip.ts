import { isIP, SocketAddress } from 'node:net';
import { routeOf, type AccountConfig } from '@stalkmarket/brokers';
import { messageOf, type Network } from '@stalkmarket/core';
import { isLive } from '@stalkmarket/orders';
import type { Config } from '../../config/index.ts';
import { verdictsOf, type Finding } from './findings.ts';

const TIMEOUT_MS = 10_000;
const MAX_REPLY_BYTES = 4096;

/** A broker shows a wrong address only by refusing an order, so an echo is asked by the same route. */
export async function checkOutgoingIp(
  account: AccountConfig,
  config: Config,
  network: Network,
): Promise<Finding> {
  const { ok, skipped, warning, failed } = verdictsOf(`${account.name}: IP address for orders`);
  const { static_ip: registered } = account;
  const { ip_echo_url: url } = config.monitoring;
  if (registered === undefined) {
    const message = 'The account has no static_ip to compare with.';
    return isLive(config.orders)
      ? warning(
          message,
          'Register a static IP with the broker, which refuses orders from any other, and set static_ip.',
        )
      : skipped(`${message} One is needed only to sell.`);
  }
  if (url === null) {
    return warning(
      'It is unchecked, since no echo service is set.',
      'Set monitoring.ip_echo_url, for example to https://api64.ipify.org',
    );
  }
  let outgoing: string;
  try {
    outgoing = await askEcho(url, account, network);
  } catch (error) {
    return failed(
      `It could not be learnt: ${messageOf(error)}.`,
      'Check the network, monitoring.ip_echo_url, and order_proxy_url if the account has one.',
    );
  }
  if (canonical(outgoing) === canonical(registered))
    return ok(`Orders leave from ${outgoing}, as registered.`);
  return failed(
    `Orders leave from ${outgoing}, but ${registered} is registered, so the broker will refuse them.`,
    isIP(outgoing) === isIP(registered)
      ? 'Register this address with the broker and in static_ip, or set order_proxy_url to a proxy at the registered one.'
      : `Set the account's order_ip_family to ${isIP(registered)}.`,
  );
}

async function askEcho(url: string, account: AccountConfig, network: Network): Promise<string> {
  const limits = { timeoutMs: TIMEOUT_MS, maxBytes: MAX_REPLY_BYTES };
  const { status, body } = await network.request({
    method: 'GET',
    url,
    route: routeOf(account),
    ...limits,
  });
  if (status !== 200) throw new Error(`the echo service answered HTTP ${status}`);
  const address = /"ip"\s*:\s*"([^"]*)"/.exec(body)?.[1] ?? body.trim();
  if (isIP(address) === 0) throw new Error('the echo service did not answer with an IP address');
  return address;
}

/** An IPv6 address has many spellings. */
function canonical(address: string): string {
  return new SocketAddress({ address, family: isIP(address) === 6 ? 'ipv6' : 'ipv4' }).address;
}
