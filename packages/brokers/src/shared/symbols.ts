import { canonicalSymbol, type InstrumentStore } from '@stalkmarket/core';
import { BROKERS } from '../registry.ts';

/**
 * The canonical symbol for a row that a broker lists under BSE, whose own symbol nearly always is
 * NSE's. Where it is not, the ISIN finds it in the list of any broker that gives ISINs.
 */
export function nseSymbolOf(
  instruments: InstrumentStore,
  bseSymbol: string,
  isin: string | null = null,
): string {
  for (const { kind } of BROKERS) {
    const listed = isin === null ? null : instruments.byIsin(kind, isin);
    if (listed) return listed.symbol;
  }
  // BSE marks a share that has a corporate action coming.
  return canonicalSymbol(bseSymbol.replace(/[*#]+$/, ''));
}
