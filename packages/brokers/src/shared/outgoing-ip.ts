// A broker shows a wrong address only by refusing an order, so an echo is asked by the same route.
import { isIP, SocketAddress } from 'node:net';
import type { Network } from '@stalkmarket/core';
import { routeOf, type Account } from './account.ts';

const LIMITS = { timeoutMs: 10_000, maxBytes: 4096 };

export interface IpMismatch {
  readonly problem: string;
  readonly remedy: string;
}

/** The address from which the account's orders leave. @throws Error if it cannot be learnt. */
export async function outgoingIpOf(
  account: Account,
  echoUrl: string,
  network: Network,
): Promise<string> {
  const request = { method: 'GET', url: echoUrl, route: routeOf(account), ...LIMITS } as const;
  const { status, body } = await network.request(request);
  if (status !== 200) throw new Error(`the echo service answered HTTP ${status}`);
  const address = /"ip"\s*:\s*"([^"]*)"/.exec(body)?.[1] ?? body.trim();
  if (isIP(address) === 0) throw new Error('the echo service did not answer with an IP address');
  return address;
}

export function mismatchOf(outgoing: string, registered: string): IpMismatch | null {
  if (canonical(outgoing) === canonical(registered)) return null;
  return {
    problem: `Orders leave from ${outgoing}, but ${registered} is registered, so the broker will refuse them.`,
    remedy:
      isIP(outgoing) === isIP(registered)
        ? 'Register this address with the broker and in static_ip, or set order_proxy_url to a proxy at the registered one.'
        : `Set the account's order_ip_family to ${isIP(registered)}.`,
  };
}

/** An IPv6 address has many spellings. */
function canonical(address: string): string {
  return new SocketAddress({ address, family: isIP(address) === 6 ? 'ipv6' : 'ipv4' }).address;
}
