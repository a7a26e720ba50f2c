import type { Clock } from '@stalkmarket/core';
import { RateLimiter, type RateWindow } from './rate-limiter.ts';

/** An account's rate limiters, by name. Each is made when it is first needed. */
export class Limiters<Name extends string> {
  readonly #make: (name: Name) => RateLimiter;
  readonly #made = new Map<Name, RateLimiter>();

  constructor(clock: Clock, label: string, limits: Readonly<Record<Name, readonly RateWindow[]>>) {
    this.#make = (name) => new RateLimiter(clock, label, limits[name]);
  }

  of(name: Name): RateLimiter {
    const limiter = this.#made.get(name) ?? this.#make(name);
    this.#made.set(name, limiter);
    return limiter;
  }

  stop(): void {
    for (const limiter of this.#made.values()) limiter.stop();
  }
}
