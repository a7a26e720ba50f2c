import type { Clock, EpochMs } from '@stalkmarket/core';
import type { Subscription } from 'rxjs';

/** One timer, set for the earliest moment that anyone has asked for. */
export class Alarm {
  readonly #clock: Clock;
  readonly #ring: () => void;
  #set: { readonly dueAt: EpochMs; readonly timer: Subscription } | null = null;

  constructor(clock: Clock, ring: () => void) {
    this.#clock = clock;
    this.#ring = ring;
  }

  within(delayMs: number): void {
    const dueAt = this.#clock.now() + delayMs;
    if (this.#set && this.#set.dueAt <= dueAt) return;
    this.cancel();
    const timer = this.#clock.schedule(
      () => {
        this.cancel();
        this.#ring();
      },
      Math.max(0, delayMs),
    );
    this.#set = { dueAt, timer };
  }

  cancel(): void {
    this.#set?.timer.unsubscribe();
    this.#set = null;
  }
}
