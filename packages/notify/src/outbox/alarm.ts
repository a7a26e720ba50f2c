import { SECOND_MS, type Clock, type EpochMs, type Log } from '@stalkmarket/core';
import type { Subscription } from 'rxjs';

const RETRY_MS = 30 * SECOND_MS;

/** One timer, set for the earliest moment that anyone has asked for. Work that throws is tried again. */
export class Alarm {
  readonly #clock: Clock;
  readonly #ring: () => void;
  #set: { readonly dueAt: EpochMs; readonly timer: Subscription } | null = null;

  constructor({ clock, log }: { clock: Clock; log: Log }, work: () => void) {
    this.#clock = clock;
    this.#ring = () => {
      try {
        work();
      } catch (error) {
        log.error('Work on messages failed', { error });
        this.within(RETRY_MS);
      }
    };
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
