import type { Tick } from '@stalkmarket/core';

/** Trade times are whole seconds, so within one the day's volume says which came first. */
export function isOlder(tick: Tick, than: Pick<Tick, 'tradedAt' | 'volume'>): boolean {
  if (tick.tradedAt !== than.tradedAt) return tick.tradedAt < than.tradedAt;
  return tick.volume !== null && than.volume !== null && tick.volume < than.volume;
}

/** A later stamp alone proves no trade: some brokers stamp a quote with the time of asking. */
export function showsLaterTrade(quote: Tick, last: Tick): boolean {
  const hasMoved =
    quote.pricePaise !== last.pricePaise || (quote.volume ?? 0) > (last.volume ?? Infinity);
  return hasMoved && isOlder(last, quote);
}
