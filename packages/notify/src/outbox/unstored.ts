import { backoffMs, MINUTE_MS, SECOND_MS, type EpochMs } from '@stalkmarket/core';
import type { Delivery } from '@stalkmarket/store';
import { senderOf, sendOne } from '../channels/senders.ts';
import { isWorking, type KnownChannel } from '../directory.ts';
import { sleepUnless } from '../sleep-unless.ts';
import type { Message } from '../wording/message.ts';
import type { Deps } from './deps.ts';
import { draft, type Subject } from './draft.ts';

const MAX_ATTEMPTS = 5;
const LONGEST_LINE_MS = 5 * MINUTE_MS;

/** Sends from memory, at each channel's pace and with a few retries, and writes nothing. */
export class Unstored {
  readonly #deps: Deps;
  /** By channel. */
  readonly #nextTurnAt = new Map<string, EpochMs>();

  constructor(deps: Deps) {
    this.#deps = deps;
  }

  /** True if any channel took it. */
  async send(user: string, subject: Subject, message: Message): Promise<boolean> {
    const { directory, store } = this.#deps;
    const sends = directory
      .of(user)
      .filter(isWorking)
      .map((channel) => this.#sendOn(channel, draft(store.newId(), channel, subject, message)));
    return (await Promise.all(sends)).includes(true);
  }

  async #sendOn({ id, settings }: KnownChannel, delivery: Delivery): Promise<boolean> {
    const { clock, means } = this.#deps;
    let waitMs = Math.max(0, (this.#nextTurnAt.get(id) ?? 0) - clock.now());
    if (waitMs > LONGEST_LINE_MS) return false;
    this.#nextTurnAt.set(id, clock.now() + waitMs + senderOf(settings).paceMs(settings));
    for (let attempt = 1; attempt <= MAX_ATTEMPTS && !means.signal.aborted; attempt++) {
      await sleepUnless(means.signal, clock, waitMs);
      const outcome = await sendOne(settings, delivery, means);
      if (outcome.status !== 'later') return outcome.status === 'sent';
      const askedMs = Math.min(outcome.waitMs ?? 0, LONGEST_LINE_MS);
      waitMs = Math.max(askedMs, backoffMs(attempt, 2 * SECOND_MS, MINUTE_MS));
    }
    return false;
  }
}
