import type { EpochMs } from '@stalkmarket/core';

/** At most `most` calls in any `windowMs`. A call that it refuses does not count. */
export class RateLimit {
  readonly #most: number;
  readonly #windowMs: number;
  readonly #admittedAt: EpochMs[] = [];

  constructor(most: number, windowMs: number) {
    this.#most = most;
    this.#windowMs = windowMs;
  }

  admits(now: EpochMs): boolean {
    const oldestAt = this.#admittedAt.at(-this.#most) ?? -Infinity;
    if (now - oldestAt < this.#windowMs) return false;
    if (this.#admittedAt.push(now) > this.#most) this.#admittedAt.shift();
    return true;
  }
}
