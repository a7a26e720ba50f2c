import { DAY_MS, MINUTE_MS } from '@stalkmarket/core';
import type { Delivery } from '@stalkmarket/store';
import { readReceipts } from '../channels/expo.ts';
import type { Outcome } from '../channels/sender.ts';
import { Alarm } from './alarm.ts';
import type { Deps } from './deps.ts';
import type { Ledger } from './ledger.ts';

const READ_AFTER_MS = 15 * MINUTE_MS;
const MAX_PER_CALL = 300;

/** Expo accepts a push at once, and says only later whether Apple or Google took it. */
export class Receipts {
  readonly #deps: Deps;
  readonly #ledger: Ledger;
  readonly #onRead: () => void;
  readonly #alarm: Alarm;

  constructor(deps: Deps, ledger: Ledger, onRead: () => void) {
    this.#deps = deps;
    this.#ledger = ledger;
    this.#onRead = onRead;
    this.#alarm = new Alarm(deps, () => {
      this.#read().catch((error: unknown) => deps.log.error('Receipts failed', { error }));
    });
  }

  /** Sets the timer if any receipt is awaited. */
  expect(withinMs = READ_AFTER_MS): void {
    if (this.#deps.store.deliveries.ticketed(1).length > 0) this.#alarm.within(withinMs);
  }

  stop(): void {
    this.#alarm.cancel();
  }

  async #read(): Promise<void> {
    const { store, clock, means } = this.#deps;
    const due = store.deliveries
      .ticketed(MAX_PER_CALL)
      .filter(({ sentAt }) => Math.abs(clock.now() - (sentAt ?? 0)) >= READ_AFTER_MS);
    const tickets = due.flatMap(({ ticket }) => ticket ?? []);
    const receipts = due.length > 0 ? await readReceipts(tickets, means).catch(() => null) : null;
    if (means.signal.aborted) return;
    store.transactions.attempt(() => {
      for (const delivery of due) this.#settle(delivery, receipts?.get(delivery.ticket ?? ''));
    });
    this.#onRead();
    this.expect(receipts?.size === MAX_PER_CALL ? MINUTE_MS : READ_AFTER_MS);
  }

  #settle({ id, channelId, isUrgent, sentAt }: Delivery, receipt: Outcome | undefined): void {
    const { store, clock, directory } = this.#deps;
    if (receipt && receipt.status !== 'sent') {
      const isRetried = isUrgent && directory.get(channelId) !== undefined;
      const status = isRetried ? 'pending' : 'failed';
      store.deliveries.change(id, { status, error: receipt.error, sentAt: null, ticket: null });
      this.#ledger.judgeChannel(channelId, receipt);
    } else if (receipt || clock.now() - (sentAt ?? 0) > DAY_MS) {
      store.deliveries.change(id, { ticket: null });
    }
  }
}
