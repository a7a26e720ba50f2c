import type { Broker, EpochMs, Tick } from '@stalkmarket/core';
import type { Quoter } from './quoter.ts';
import { showsLaterTrade } from './trades.ts';

/** One call at any broker. */
export const SAMPLE_SIZE = 50;

export interface QuietStream {
  readonly broker: Broker;
  readonly wanted: ReadonlySet<string>;
  /** Its last tick of each share since it connected. */
  readonly latest: ReadonlyMap<string, Tick>;
  readonly askedAt: EpochMs;
}

/** Tells a stream that misses trades from a quiet market, by REST quotes of the busiest shares. */
export async function probe(
  stream: QuietStream,
  brokers: readonly Broker[],
  quoter: Quoter,
): Promise<'quiet' | 'missing_trades' | 'unsure'> {
  const { broker: own, wanted, latest } = stream;
  const tradedAt = (symbol: string): EpochMs => latest.get(symbol)?.tradedAt ?? 0;
  const sample = [...wanted].sort((a, b) => tradedAt(b) - tradedAt(a)).slice(0, SAMPLE_SIZE);
  for (const broker of new Set([own, ...brokers])) {
    const quotes = await quoter.ask(broker, sample);
    if (!quotes) continue;
    const isMissed = (quote: Tick): boolean => {
      const last = latest.get(quote.symbol);
      if (last) return showsLaterTrade(quote, last);
      // A stream that carries other shares merely has no room for this one.
      return latest.size === 0 && broker === own && quote.tradedAt > stream.askedAt;
    };
    return quotes.some(isMissed) ? 'missing_trades' : 'quiet';
  }
  return 'unsure';
}
