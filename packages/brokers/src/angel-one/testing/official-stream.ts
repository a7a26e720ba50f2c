import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { AngelOneAccount } from '@stalkmarket/simulator/angel-one';

type Level = Readonly<Record<'flag' | 'quantity' | 'price', string>>;

/** The package gives every figure as text. */
export type OfficialPacket = Readonly<Record<string, string>> &
  Readonly<Record<'best_5_buy_data' | 'best_5_sell_data', readonly Level[]>>;

export interface OfficialStream {
  /** Ask before the packet is sent. */
  next(): Promise<OfficialPacket>;
  stop(): Promise<void>;
}

/**
 * Angel One's own `smartapi-javascript`, subscribed to one share, as an independent reader. It runs
 * in a child process because it keeps global state and timers.
 */
export function startOfficialStream(
  url: string,
  account: AngelOneAccount,
  token: string,
): OfficialStream {
  const { jwtToken, feedToken } = account.logIn();
  const credentials = {
    clientcode: account.clientCode,
    apikey: account.apiKey,
    jwttoken: `Bearer ${jwtToken}`,
    feedtype: feedToken,
  };
  const request = { action: 1, mode: 3, exchangeType: 1, tokens: [token] };
  const script = fileURLToPath(new URL('official-stream-child.ts', import.meta.url));
  const args = [url, JSON.stringify(credentials), JSON.stringify(request)];
  // An empty environment, so that no proxy setting leads it off loopback.
  const child = fork(script, args, { env: {}, execArgv: [] });
  const gone = new AbortController();
  const exited = once(child, 'exit').then(() => gone.abort('The official reader has exited'));
  return {
    next: async () => (await once(child, 'message', { signal: gone.signal }))[0] as OfficialPacket,
    stop: () => {
      child.kill();
      return exited;
    },
  };
}
