import { messageOf, MINUTE_MS, type IstDay, type PriceBand } from '@stalkmarket/core';
import type { EngineDeps } from '../deps.ts';

/** By then the opening auction is over, and quotes carry the day's limits. */
const BEFORE_THE_OPEN_MS = 3 * MINUTE_MS;

/** The day's circuit limits, read once for each share, for feeds whose ticks do not carry them. */
export class BandKeeper {
  readonly #deps: EngineDeps;
  readonly #bands = new Map<string, PriceBand | null>();
  #day: IstDay | null = null;
  #isFetching = false;

  constructor(deps: EngineDeps) {
    this.#deps = deps;
  }

  of(symbol: string): PriceBand | null {
    const { calendar, clock } = this.#deps;
    const isToday = calendar.sessionAt(clock.now())?.day === this.#day;
    return isToday ? (this.#bands.get(symbol) ?? null) : null;
  }

  async refresh(symbols: Iterable<string>): Promise<void> {
    const { calendar, clock, brokers, log } = this.#deps;
    const now = clock.now();
    const session = calendar.sessionAt(now);
    if (!session || now < session.opensAt - BEFORE_THE_OPEN_MS || now >= session.closesAt) return;
    if (this.#day !== session.day) this.#bands.clear();
    this.#day = session.day;
    const missing = [...symbols].filter((symbol) => !this.#bands.has(symbol));
    const source = brokers.find((broker) => broker.session.state().loggedIn);
    if (!source || missing.length === 0 || this.#isFetching) return;
    this.#isFetching = true;
    for (const symbol of missing) this.#bands.set(symbol, null);
    try {
      for (const { symbol, band } of await source.quotes(missing)) this.#bands.set(symbol, band);
    } catch (error) {
      // Bands are one sign among several, and an exit reads its own before it re-prices.
      log.debug('Price bands could not be had', { problem: messageOf(error) });
    }
    this.#isFetching = false;
  }
}
