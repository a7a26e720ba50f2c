import { messageOf, SECOND_MS } from '@stalkmarket/core';
import { sleepUnless } from '@stalkmarket/notify';
import type { Deps } from './deps.ts';

const MAX_OPEN_PER_CHAT = 200;
const FINISH_WITHIN_MS = 2 * SECOND_MS;

interface Lane {
  last: Promise<void>;
  readonly open: Set<Promise<void>>;
}

/** Runs each chat's work in order, and no chat's behind another's. Pressing work waits for nothing. */
export class Lanes {
  readonly #deps: Deps;
  readonly #byChat = new Map<string, Lane>();

  constructor(deps: Deps) {
    this.#deps = deps;
  }

  start(chatId: string, isPressing: boolean, work: () => Promise<void>): void {
    const { log } = this.#deps;
    const lane = this.#byChat.get(chatId) ?? { last: Promise.resolve(), open: new Set() };
    if (lane.open.size >= MAX_OPEN_PER_CHAT * (isPressing ? 2 : 1)) {
      log.warn('A Telegram chat has too many commands waiting, so one was dropped', { chatId });
      return;
    }
    const done = (isPressing ? Promise.resolve() : lane.last)
      .then(work)
      .catch((error: unknown) => {
        log.warn('An answer did not reach Telegram', { chatId, problem: messageOf(error) });
      })
      .finally(() => {
        lane.open.delete(done);
        if (lane.open.size === 0) this.#byChat.delete(chatId);
      });
    if (!isPressing) lane.last = done;
    lane.open.add(done);
    this.#byChat.set(chatId, lane);
  }

  /** Gives what is under way a moment to end. */
  async finish(): Promise<void> {
    const ended = new AbortController();
    const open = [...this.#byChat.values()].flatMap((lane) => [...lane.open]);
    void Promise.all(open).then(() => ended.abort());
    await sleepUnless(ended.signal, this.#deps.clock, FINISH_WITHIN_MS);
  }
}
