import {
  backoffMs,
  DAY_MS,
  messageOf,
  MINUTE_MS,
  SECOND_MS,
  type EpochMs,
} from '@stalkmarket/core';
import { sleepUnless, TelegramFailure } from '@stalkmarket/notify';
import type { Memo } from '@stalkmarket/store';
import * as v from 'valibot';
import type { Deps } from './deps.ts';
import type { Profile } from './profile.ts';
import { UpdatesSchema, WANTED_UPDATES, type Update } from './updates.ts';

const LONG_POLL_SECONDS = 25;
/** Keeps a server that answers at once from being asked in a tight loop. */
const SHORTEST_POLL_MS = 300;
const LONGEST_BACKOFF_MS = 30 * SECOND_MS;
const LONGEST_ASKED_WAIT_MS = 10 * MINUTE_MS;
const REPORT_AFTER_MS = MINUTE_MS;
const CONFLICT_OVER_AFTER_MS = 2 * MINUTE_MS;
/** Twice what one reply can hold. */
const IDS_KEPT = 200;

const OUTAGE = { key: 'telegram' };
const CONFLICT = { key: 'telegram-conflict' };

/** Asks Telegram for updates for as long as the service runs, whatever goes wrong. */
export class Poller {
  readonly #deps: Deps & { profile: Profile };
  readonly #take: (update: Update) => void;
  /** A set and not a highest id, since after a quiet week Telegram starts again at a random one. */
  readonly #handled: Memo<readonly number[]>;
  #handledIds: readonly number[] | null = null;
  #offset: { readonly next: number; readonly at: EpochMs } | null = null;
  #failing: { readonly since: EpochMs; readonly count: number } | null = null;
  #conflict: { readonly since: EpochMs; readonly lastAt: EpochMs } | null = null;

  constructor(deps: Deps & { profile: Profile }, take: (update: Update) => void) {
    this.#deps = deps;
    this.#take = take;
    this.#handled = deps.store.memos.at('telegram-updates');
  }

  async run(): Promise<void> {
    const { clock, signal, log, profile } = this.#deps;
    void profile.register(this.#deps);
    while (!signal.aborted) {
      const waitMs = await this.#poll()
        .catch((error: unknown) => this.#onFailure(error))
        .catch((error: unknown) => {
          log.error('The Telegram loop failed', { error });
          return LONGEST_BACKOFF_MS;
        });
      if (waitMs > 0) await sleepUnless(signal, clock, waitMs);
    }
  }

  /** Returns how long to wait before the next. */
  async #poll(): Promise<number> {
    const { client, clock, signal, store, profile } = this.#deps;
    const askedAt = clock.now();
    // An old offset would discard updates numbered afresh.
    if (this.#offset && askedAt - this.#offset.at > DAY_MS) this.#offset = null;
    const query = {
      offset: this.#offset?.next,
      timeout: LONG_POLL_SECONDS,
      allowed_updates: WANTED_UPDATES,
    };
    const updates = await client.call(async (api) =>
      v.parse(UpdatesSchema, await api.getUpdates(query, signal)),
    );
    if (signal.aborted) return 0;
    const last = updates.at(-1);
    const fresh = this.#claim(updates);
    if (last) this.#offset = { next: last.update_id + 1, at: clock.now() };
    for (const update of fresh) this.#take(update);

    this.#failing = null;
    store.faults.clear(OUTAGE, 'Telegram commands work again.');
    if (clock.now() - (this.#conflict?.lastAt ?? 0) > CONFLICT_OVER_AFTER_MS) {
      this.#conflict = null;
      store.faults.clear(CONFLICT, 'Nothing else is reading the bot’s messages now.');
    }
    void profile.register(this.#deps);
    return fresh.length > 0 ? 0 : SHORTEST_POLL_MS - Math.abs(clock.now() - askedAt);
  }

  /** Updates are written down before they are acted on: a crash may lose one, never repeat one. */
  #claim(updates: readonly Update[]): Update[] {
    const known = (this.#handledIds ??= this.#handled.read() ?? []);
    const fresh = updates.filter(({ update_id }) => !known.includes(update_id));
    if (fresh.length === 0) return [];
    this.#handledIds = [...known, ...fresh.map(({ update_id }) => update_id)].slice(-IDS_KEPT);
    this.#deps.store.transactions.attempt(() => this.#handled.write(this.#handledIds));
    return fresh;
  }

  async #onFailure(error: unknown): Promise<number> {
    const { client, clock, signal, store, log } = this.#deps;
    if (signal.aborted) return 0;
    if (!(error instanceof TelegramFailure)) throw error;
    const now = clock.now();
    const { since = now, count = 0 } = this.#failing ?? {};
    this.#failing = { since, count: count + 1 };
    if (count === 0) log.warn('Telegram gave no updates', { problem: error.message });
    const hasWebhook = error.code === 409 && error.message.includes('webhook is active');
    if (hasWebhook) await client.call((api) => api.deleteWebhook({}, signal)).catch(messageOf);
    if (error.code === 409 && !hasWebhook) this.#onConflict(now);
    else if (error.code === 401 || error.code === 404 || now - since >= REPORT_AFTER_MS) {
      const message = `Telegram commands are not getting through. ${error.message} Stops are still watched.`;
      store.faults.raise(OUTAGE, message);
    }
    const askedMs = Math.min(error.retryAfterMs ?? 0, LONGEST_ASKED_WAIT_MS);
    return Math.max(askedMs, backoffMs(count + 1, SECOND_MS, LONGEST_BACKOFF_MS));
  }

  /** Two pollers take turns to win, so a success in between does not end a conflict. */
  #onConflict(now: EpochMs): void {
    const since = this.#conflict?.since ?? now;
    this.#conflict = { since, lastAt: now };
    if (now - since < REPORT_AFTER_MS) return;
    this.#deps.store.faults.raise(
      CONFLICT,
      'Another program is reading this bot’s messages. If it is a second copy of StalkMarket, stop it now: two copies could sell the same shares twice.',
    );
  }
}
