import { HOUR_MS, MINUTE_MS, SECOND_MS, type EpochMs } from '@stalkmarket/core';
import { RateLimit } from '../serve/rate-limit.ts';

/** Calls a second, a minute and an hour. Where Angel One gives two figures, the lower stands. */
const RATES = {
  login: [1],
  logout: [1],
  refresh: [1, null, 1000],
  profile: [3, null, 1000],
  orders: [9, 500, 1000],
  orderBook: [1],
  orderDetails: [10, 500, 5000],
  positions: [1],
  holdings: [1],
  allHoldings: [1],
  quotes: [1, 500, 5000],
  candles: [3, 120, 5000],
  other: [1],
} as const;
const WINDOWS_MS = [SECOND_MS, MINUTE_MS, HOUR_MS];

export type LimitName = keyof typeof RATES;

/** One client code's allowances. */
export class Limits {
  readonly #byName = new Map<LimitName, RateLimit[]>();

  admits(name: LimitName, now: EpochMs): boolean {
    const limits =
      this.#byName.get(name) ??
      WINDOWS_MS.flatMap((windowMs, index) => {
        const most = RATES[name][index];
        return most ? [new RateLimit(most, windowMs)] : [];
      });
    this.#byName.set(name, limits);
    return limits.every((limit) => limit.admits(now));
  }
}
