import { formatDuration, Refusal, SECOND_MS, type Clock } from '@stalkmarket/core';
import { ExpiringMap } from './expiring-map.ts';

const MAX_COUNTED = 10_000;

export class RateLimited extends Refusal {
  readonly retryAfterSeconds: number;

  constructor(why: string, waitMs: number) {
    const seconds = Math.max(1, Math.ceil(waitMs / SECOND_MS));
    super('rate_limited', `${why} Try again in ${formatDuration(seconds * SECOND_MS)}.`);
    this.retryAfterSeconds = seconds;
  }
}

interface Terms {
  readonly allowed: number;
  readonly windowMs: number;
  readonly why: string;
}

/** Allows each key so many tries in a window that opens with its first. */
export class RateLimit {
  readonly #terms: Terms;
  readonly #windows: ExpiringMap<{ tries: number }>;

  constructor(clock: Clock, terms: Terms) {
    this.#terms = terms;
    this.#windows = new ExpiringMap(clock, { lifeMs: terms.windowMs, maxSize: MAX_COUNTED });
  }

  /** @throws RateLimited */
  count(key: string): void {
    const window = this.#windows.get(key);
    if (!window) this.#windows.set(key, { tries: 1 });
    else if (++window.tries > this.#terms.allowed) {
      throw new RateLimited(this.#terms.why, this.#windows.remainingMs(key));
    }
  }

  forget(key: string): void {
    this.#windows.take(key);
  }
}
