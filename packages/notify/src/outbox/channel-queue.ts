import { backoffMs, DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS, type EpochMs } from '@stalkmarket/core';
import type { Delivery } from '@stalkmarket/store';
import { senderOf, sendBatch } from '../channels/senders.ts';
import { chatOf, isWorking, type KnownChannel } from '../directory.ts';
import { Alarm } from './alarm.ts';
import type { Deps } from './deps.ts';
import type { Ledger } from './ledger.ts';

const LONGEST_ASKED_WAIT_MS = HOUR_MS;
const RETRY_REFUSED_MS = 5 * MINUTE_MS;
const MAX_SET_ASIDE = 500;

interface Lane {
  readonly isUrgent: boolean;
  readonly longestBackoffMs: number;
  flight: Promise<void> | null;
  pacedUntil: EpochMs;
}

/**
 * Sends what waits for one channel. Urgent and routine messages each have a lane, so that an urgent
 * one waits neither for a routine one's turn nor for its reply.
 */
export class ChannelQueue {
  readonly #id: string;
  readonly #deps: Deps;
  readonly #ledger: Ledger;
  readonly #onSettled: () => void;
  readonly #alarm: Alarm;
  readonly #urgent: Lane = { isUrgent: true, longestBackoffMs: 30 * SECOND_MS, ...idle() };
  readonly #routine: Lane = { isUrgent: false, longestBackoffMs: 5 * MINUTE_MS, ...idle() };
  /** Urgent messages that were turned down, and must not block those behind them. */
  readonly #setAsideUntil = new Map<string, EpochMs>();
  #failures = 0;
  #failedAt = 0;
  #throttledUntil = 0;
  #isStopped = false;

  constructor(id: string, deps: Deps, ledger: Ledger, onSettled: () => void) {
    this.#id = id;
    this.#deps = deps;
    this.#ledger = ledger;
    this.#onSettled = onSettled;
    this.#alarm = new Alarm(deps, () => this.#pump());
  }

  wake(): void {
    if (!this.#isStopped) this.#alarm.within(0);
  }

  /** Forgets the back-off, but not a wait that the other side has asked for. */
  hurry(): void {
    this.#failures = 0;
    this.#setAsideUntil.clear();
    this.wake();
  }

  /** Resolves once what is on its way has been answered. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#alarm.cancel();
    await Promise.all([this.#urgent.flight, this.#routine.flight].filter((flight) => !!flight));
  }

  #pump(): void {
    const { directory, clock } = this.#deps;
    const channel = directory.get(this.#id);
    if (!channel || !isWorking(channel) || this.#urgent.flight) return;
    for (const [id, until] of this.#setAsideUntil) {
      if (until <= clock.now()) this.#setAsideUntil.delete(id);
      else this.#alarm.within(until - clock.now());
    }
    if (!this.#serve(this.#urgent, channel) && !this.#routine.flight) {
      this.#serve(this.#routine, channel);
    }
  }

  /** False if nothing waits in the lane. */
  #serve(lane: Lane, channel: KnownChannel): boolean {
    const { store, clock, log } = this.#deps;
    const sender = senderOf(channel.settings);
    const except = [...this.#ledger.settledIds(), ...this.#setAsideUntil.keys()];
    const batch = store.deliveries.next(this.#id, lane.isUrgent, sender.batchSize, except);
    if (batch.length === 0) return false;
    const waitMs = this.#waitMs(lane);
    if (waitMs > 0) {
      this.#alarm.within(waitMs);
      return true;
    }
    lane.pacedUntil = this.#routine.pacedUntil = clock.now() + sender.paceMs(channel.settings);
    lane.flight = this.#send(channel, batch)
      .catch((error: unknown) => {
        log.error('A channel’s queue failed', { error, channel: channel.label });
        this.#backOff(MINUTE_MS);
      })
      .finally(() => {
        lane.flight = null;
        this.wake();
      });
    return true;
  }

  #waitMs(lane: Lane): number {
    const now = this.#deps.clock.now();
    // A Pi has no battery for its clock, which may be set back at any time.
    if (now < this.#failedAt) this.#failedAt = this.#throttledUntil = now;
    if (lane.pacedUntil > now + MINUTE_MS) lane.pacedUntil = now;
    const restMs = this.#failures && backoffMs(this.#failures, SECOND_MS, lane.longestBackoffMs);
    return Math.max(lane.pacedUntil, this.#throttledUntil, this.#failedAt + restMs) - now;
  }

  async #send(channel: KnownChannel, batch: readonly Delivery[]): Promise<void> {
    const { means, directory, clock, store } = this.#deps;
    const results = await sendBatch(channel.settings, batch, means);
    const arrived = results.filter(({ outcome }) => outcome.status === 'sent');
    // Being cut short by a shutdown says nothing about the channel.
    this.#ledger.record(means.signal.aborted ? arrived : results);
    const worst = (results.find((result) => !arrived.includes(result)) ?? results[0])?.outcome;
    if (!worst || means.signal.aborted) return;

    for (const { delivery, outcome } of results) {
      if (outcome.status !== 'refused' || !delivery.isUrgent) continue;
      if (this.#setAsideUntil.size >= MAX_SET_ASIDE) this.#backOff(0);
      else this.#setAsideUntil.set(delivery.id, clock.now() + RETRY_REFUSED_MS);
    }
    if (worst.status === 'moved') directory.moveChat(chatOf(channel) ?? '', worst.chatId);
    else this.#ledger.judgeChannel(this.#id, worst);
    if (worst.status === 'sent') this.#failures = 0;
    else if (worst.status === 'later') this.#backOff(worst.waitMs ?? 0);
    if (worst.status !== 'sent') {
      store.transactions.attempt(() =>
        store.deliveries.failStale(this.#id, clock.now() - DAY_MS, 'Not delivered within a day.'),
      );
    }
    this.#onSettled();
  }

  #backOff(askedMs: number): void {
    this.#failures += 1;
    this.#failedAt = this.#deps.clock.now();
    const until = this.#failedAt + Math.min(askedMs, LONGEST_ASKED_WAIT_MS);
    this.#throttledUntil = Math.max(this.#throttledUntil, until);
  }
}

function idle(): Pick<Lane, 'flight' | 'pacedUntil'> {
  return { flight: null, pacedUntil: 0 };
}
