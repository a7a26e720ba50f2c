import { mismatchOf, outgoingIpOf, type AccountConfig } from '@stalkmarket/brokers';
import { messageOf, type Network } from '@stalkmarket/core';
import { isLive } from '@stalkmarket/orders';
import type { Config } from '../../config/index.ts';
import { verdictsOf, type Finding } from './findings.ts';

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
    outgoing = await outgoingIpOf(account, url, network);
  } catch (error) {
    return failed(
      `It could not be learnt: ${messageOf(error)}.`,
      'Check the network, monitoring.ip_echo_url, and order_proxy_url if the account has one.',
    );
  }
  const mismatch = mismatchOf(outgoing, registered);
  return mismatch
    ? failed(mismatch.problem, mismatch.remedy)
    : ok(`Orders leave from ${outgoing}, as registered.`);
}
