import type { Demat } from '../exchange/demat.ts';
import { Exchange } from '../exchange/exchange.ts';
import { SAMPLE_LISTINGS, type KiteSetUp } from '../kite/set-up.ts';
import { MemoryInternet } from '../serve/memory-internet.ts';
import type { AngelOneAccount, AngelOneCredentials, AngelOneSettings } from './account.ts';
import { ANGEL_ONE_HOSTS, AngelOneServer } from './angel-one-server.ts';

export interface AngelOneSetUp extends Omit<KiteSetUp, 'account' | 'heartbeatMs'> {
  readonly account?: Partial<AngelOneCredentials & AngelOneSettings>;
}

export interface SimulatedAngelOne {
  readonly exchange: Exchange;
  readonly angel: AngelOneServer;
  readonly account: AngelOneAccount;
  readonly demat: Demat;
  /** Already serves Angel One at its real host names. */
  readonly internet: MemoryInternet;
}

/** An exchange with a few listings, and one Angel One account that has DDPI and is logged out. */
export function setUpAngelOne(options: AngelOneSetUp): SimulatedAngelOne {
  const exchange = new Exchange(options.clock, options.calendar);
  for (const spec of options.listings ?? SAMPLE_LISTINGS) exchange.list(spec);
  const demat = exchange.openAccount();
  for (const [symbol, held] of Object.entries(options.holdings ?? {})) demat.hold(symbol, held);
  const angel = new AngelOneServer(exchange, options.seed);
  const internet = new MemoryInternet(options.clock, options.latencyMs);
  internet.serve(angel, ...ANGEL_ONE_HOSTS);
  return { exchange, angel, account: angel.addAccount(demat, options.account), demat, internet };
}

/** The keys of an account in the config. Give `loopback` for a stand-in on `serveOnLoopback`. */
export function angelOneConfig(
  account: AngelOneCredentials,
  loopback?: { readonly apiUrl: string; readonly wsUrl: string },
): Record<string, string> {
  return {
    broker: 'angel_one',
    api_key: account.apiKey,
    client_code: account.clientCode,
    pin: account.pin,
    totp_secret: account.totpSecret,
    ...(loopback && {
      api_url: loopback.apiUrl,
      ws_url: `${loopback.wsUrl}/smart-stream`,
      order_ws_url: `${loopback.wsUrl}/smart-order-update`,
      instruments_url: `${loopback.apiUrl}/OpenAPI_File/files/OpenAPIScripMaster.json`,
    }),
  };
}
