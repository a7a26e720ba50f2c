import type { EpochMs } from '@stalkmarket/core';
import { RateLimit } from './rate-limit.ts';

export type Rates = readonly (readonly [most: number, windowMs: number])[];

/** One client's rate limits, each under a name and over several windows at once. */
export class Allowances {
  readonly #byName = new Map<string, RateLimit[]>();

  /** The `rates` that come with a name's first call hold from then on. */
  admits(name: string, rates: Rates, now: EpochMs): boolean {
    const limits = this.#byName.get(name) ?? rates.map((rate) => new RateLimit(...rate));
    this.#byName.set(name, limits);
    return limits.every((limit) => limit.admits(now));
  }
}
