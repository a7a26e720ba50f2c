import type { Clock, EpochMs } from '@stalkmarket/core';

interface Entry<Value> {
  readonly value: Value;
  readonly setAt: EpochMs;
}

/** Entries that lapse, with no timer. When it is full, the oldest makes way. */
export class ExpiringMap<Value> {
  readonly #entries = new Map<string, Entry<Value>>();
  readonly #clock: Clock;
  readonly #lifeMs: number;
  readonly #maxSize: number;

  constructor(clock: Clock, { lifeMs, maxSize }: { lifeMs: number; maxSize: number }) {
    this.#clock = clock;
    this.#lifeMs = lifeMs;
    this.#maxSize = maxSize;
  }

  get(key: string): Value | undefined {
    return this.remainingMs(key) > 0 ? this.#entries.get(key)?.value : undefined;
  }

  set(key: string, value: Value): void {
    this.#entries.delete(key);
    for (const oldest of this.#entries.keys()) {
      if (this.#entries.size < this.#maxSize && this.remainingMs(oldest) > 0) break;
      this.#entries.delete(oldest);
    }
    this.#entries.set(key, { value, setAt: this.#clock.now() });
  }

  /** Gives the value and forgets it. */
  take(key: string): Value | undefined {
    const value = this.get(key);
    this.#entries.delete(key);
    return value;
  }

  /** The age is taken both ways, so a clock that jumps back does not keep an entry for long. */
  remainingMs(key: string): number {
    const entry = this.#entries.get(key);
    return entry ? Math.max(0, this.#lifeMs - Math.abs(this.#clock.now() - entry.setAt)) : 0;
  }
}
