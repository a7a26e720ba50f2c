import { SECOND_MS, type Clock } from '@stalkmarket/core';
import { Refused } from './telegram-rules.ts';

/** Telegram's `getUpdates`: one poller at a time, and an update is kept until it is acknowledged. */
export class UpdateQueue {
  readonly #clock: Clock;
  #updates: { update_id: number }[] = [];
  #endPoll: ((failure?: Refused) => void) | null = null;

  /** Telegram picks a random one after a quiet week. */
  nextId = 1000;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  push(update: object): void {
    this.#updates.push({ update_id: this.nextId++, ...update });
    this.#endPoll?.();
  }

  async poll(offset: number, timeoutSeconds: number): Promise<object[]> {
    this.interrupt();
    this.#updates = this.#updates.filter(({ update_id }) => update_id >= offset);
    if (this.#updates.length === 0 && timeoutSeconds > 0) {
      await new Promise<void>((resolve, reject) => {
        const limit = this.#clock.schedule(() => this.#endPoll?.(), timeoutSeconds * SECOND_MS);
        this.#endPoll = (failure) => {
          limit.unsubscribe();
          this.#endPoll = null;
          if (failure) reject(failure);
          else resolve();
        };
      });
    }
    return this.#updates.filter(({ update_id }) => update_id >= offset).slice(0, 100);
  }

  /** What a second poller does to the first. */
  interrupt(): void {
    const why =
      'terminated by other getUpdates request; make sure that only one bot instance is running';
    this.#endPoll?.(new Refused(409, `Conflict: ${why}`));
  }
}
