import { fromRupees, type Calendar, type Clock } from '@stalkmarket/core';
import type { Demat, HoldingSpec } from '../exchange/demat.ts';
import { Exchange } from '../exchange/exchange.ts';
import type { ListingSpec } from '../exchange/listing.ts';
import { MemoryInternet } from '../serve/memory-internet.ts';
import type { KiteAccount, KiteCredentials, KiteSettings } from './account.ts';
import { KITE_HOSTS, KiteServer, type KiteOptions } from './kite-server.ts';

/** Between them: a BSE twin, an ampersand, a hyphen, a series suffix and an index. */
// prettier-ignore
export const SAMPLE_LISTINGS: readonly ListingSpec[] = [
  { symbol: 'INFY', name: 'INFOSYS', previousClosePaise: fromRupees(1500), exchangeToken: 1594, bseCode: 500209 },
  { symbol: 'TCS', name: 'TATA CONSULTANCY SERV LT', previousClosePaise: fromRupees(4000) },
  { symbol: 'RELIANCE', name: 'RELIANCE INDUSTRIES', previousClosePaise: fromRupees(1300) },
  { symbol: 'SBIN', name: 'STATE BANK OF INDIA', previousClosePaise: fromRupees(800), bseCode: 500112 },
  { symbol: 'M&M', name: 'MAHINDRA & MAHINDRA', previousClosePaise: fromRupees(3000) },
  { symbol: 'BAJAJ-AUTO', name: 'BAJAJ AUTO', previousClosePaise: fromRupees(9000) },
  { symbol: 'CENTRALBK', name: 'CENTRAL BANK OF INDIA', previousClosePaise: fromRupees(40), series: 'BE', bandPct: 5 },
  { symbol: 'NIFTY 50', previousClosePaise: fromRupees(25_000), exchangeToken: 1001, isIndex: true },
];

export interface KiteSetUp extends KiteOptions {
  readonly clock: Clock;
  readonly calendar?: Calendar;
  /** `SAMPLE_LISTINGS` unless given. */
  readonly listings?: readonly ListingSpec[];
  /** By symbol. A number means settled shares. */
  readonly holdings?: Readonly<Record<string, number | HoldingSpec>>;
  readonly account?: Partial<KiteCredentials & KiteSettings>;
  readonly latencyMs?: number | (() => number);
}

export interface SimulatedKite {
  readonly exchange: Exchange;
  readonly kite: KiteServer;
  readonly account: KiteAccount;
  readonly demat: Demat;
  /** Already serves Kite at its real host names. */
  readonly internet: MemoryInternet;
}

/** An exchange with a few listings, and one Kite account that has DDPI and is not logged in. */
export function setUpKite(options: KiteSetUp): SimulatedKite {
  const exchange = new Exchange(options.clock, options.calendar);
  for (const spec of options.listings ?? SAMPLE_LISTINGS) exchange.list(spec);
  const demat = exchange.openAccount();
  for (const [symbol, held] of Object.entries(options.holdings ?? {})) demat.hold(symbol, held);
  const kite = new KiteServer(exchange, options);
  const internet = new MemoryInternet(options.clock, options.latencyMs);
  internet.serve(kite, ...KITE_HOSTS);
  return { exchange, kite, account: kite.addAccount(demat, options.account), demat, internet };
}
