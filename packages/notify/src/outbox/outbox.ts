import { DAY_MS } from '@stalkmarket/core';
import { isWorking, type Channel } from '../directory.ts';
import type { Message } from '../wording/message.ts';
import { ChannelQueue } from './channel-queue.ts';
import type { Deps } from './deps.ts';
import { draft, type Subject } from './draft.ts';
import { Ledger } from './ledger.ts';
import { Receipts } from './receipts.ts';

const MAX_ROUTINE_WAITING = 100;
const MAX_HANDED_OVER = 200;
const BUTTONS_LAST_MS = DAY_MS;

/** Stores messages, and keeps a queue running for each channel that has some. */
export class Outbox {
  readonly #deps: Deps;
  readonly #receipts: Receipts;
  readonly #queues = new Map<string, ChannelQueue>();
  /** By user. Emptied whenever the answer may have changed. */
  readonly #trouble = new Map<string, string | null>();
  #isRunning = false;

  readonly ledger: Ledger;

  constructor(deps: Deps) {
    this.#deps = deps;
    this.ledger = new Ledger(deps);
    this.#receipts = new Receipts(deps, this.ledger, () => this.wake());
    deps.directory.changed$.subscribe(() => this.#trouble.clear());
  }

  start(): void {
    this.#isRunning = true;
    this.wake();
  }

  async stop(): Promise<void> {
    this.#isRunning = false;
    this.#receipts.stop();
    await Promise.all([...this.#queues.values()].map((queue) => queue.stop()));
  }

  /** Call it inside a transaction, and `wake` after that. */
  put(user: string, subject: Subject, message: Message): void {
    const { store, clock, directory } = this.#deps;
    const isUrgent = message.urgency === 'urgent';
    const own = directory.of(user);
    const working = own.filter(isWorking);
    // With every channel switched off, an urgent message waits for one to be mended.
    const channels = working.length === 0 && isUrgent ? own : working;
    if (channels.length === 0) return;
    const queuedAt = clock.now();
    const buttons = store.buttons.issue(user, message.buttons, queuedAt + BUTTONS_LAST_MS);
    for (const channel of channels) {
      store.deliveries.add({
        ...draft(store.newId(), channel, subject, message),
        buttons,
        queuedAt,
      });
      if (isUrgent) continue;
      store.deliveries.failOverflow(channel.id, MAX_ROUTINE_WAITING, 'Too many were waiting.');
    }
  }

  /** Gives a channel the urgent messages that wait on others and have reached none. */
  handOver(fromIds: readonly string[], to: Channel): void {
    const { deliveries } = this.#deps.store;
    const seqs = new Set(deliveries.unreached(to.id, MAX_HANDED_OVER).map((d) => d.eventSeq));
    for (const delivery of fromIds.flatMap((id) => deliveries.unreached(id, MAX_HANDED_OVER))) {
      if (seqs.has(delivery.eventSeq)) continue;
      seqs.add(delivery.eventSeq);
      const place = { id: this.#deps.store.newId(), channelId: to.id, channelType: to.type };
      deliveries.add({ ...delivery, ...place, attempts: 0, error: null });
    }
  }

  /** Looks at what is stored, and sets every queue that has work going. */
  wake(): void {
    this.#trouble.clear();
    if (!this.#isRunning) return;
    const { store, directory } = this.#deps;
    this.ledger.write();
    for (const [id, queue] of this.#queues) {
      if (directory.get(id)) continue;
      this.#queues.delete(id);
      void queue.stop();
    }
    for (const { channelId, user } of store.deliveries.channelsWithPending()) {
      if (directory.get(channelId)) this.#queueOf(channelId).wake();
      else store.transactions.attempt(() => this.#abandon(channelId, user));
    }
    this.#receipts.expect();
  }

  /** Has a channel try again now. */
  hurry(channelId: string): void {
    this.#queues.get(channelId)?.hurry();
    this.wake();
  }

  undelivered(user: string): string | null {
    if (!this.#trouble.has(user)) this.#trouble.set(user, this.#troubleOf(user));
    return this.#trouble.get(user) ?? null;
  }

  #troubleOf(user: string): string | null {
    const { store, directory } = this.#deps;
    const channels = directory.of(user);
    const first = channels[0];
    if (first && !channels.some(isWorking)) {
      return `No alert can reach you: all your channels are switched off. ${first.label}: ${first.problem ?? ''}`;
    }
    for (const { id, label, problem } of channels) {
      const [stuck] = store.deliveries.unreached(id, 1);
      const cause = stuck && (problem ?? stuck.error);
      if (!cause || this.ledger.settledIds().includes(stuck.id)) continue;
      return `The urgent message “${stuck.title}” has not reached you. ${label}: ${cause}`;
    }
    return null;
  }

  /** The channel is gone, but what is urgent and unheard goes on to those that are left. */
  #abandon(channelId: string, user: string): void {
    const { store, directory } = this.#deps;
    const heirs = directory.of(user);
    for (const heir of heirs) {
      this.handOver([channelId], heir);
      this.#queueOf(heir.id).wake();
    }
    store.deliveries.failPending(channelId, 'The channel was removed.');
  }

  #queueOf(channelId: string): ChannelQueue {
    const queue =
      this.#queues.get(channelId) ??
      new ChannelQueue(channelId, this.#deps, this.ledger, () => {
        this.#trouble.clear();
        if (this.#isRunning) this.#receipts.expect();
      });
    this.#queues.set(channelId, queue);
    return queue;
  }
}
