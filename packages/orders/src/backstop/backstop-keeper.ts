import {
  BrokerError,
  istDay,
  MINUTE_MS,
  type Backstop,
  type BackstopTerms,
  type Gtt,
  type GttPort,
} from '@stalkmarket/core';
import type { AccountDeps } from '../deps.ts';
import type { Desk } from '../desk.ts';
import { isMendable } from '../exits/refusals.ts';
import { asBrokerError, SharedRead } from '../shared-read.ts';
import { APPEARS_WITHIN_MS, BackstopRecords } from './records.ts';
import { isChangeDue, isClearOf, isHarmful, isSame, wantedFor } from './terms.ts';

const REST_AFTER_REFUSAL_MS = 5 * MINUTE_MS;

/** An error means that the GTT may still stand. */
export type Fate = 'gone' | 'fired' | BrokerError;

/** Keeps one GTT at the broker under each armed stop, so that a dead Pi still sells. */
export class BackstopKeeper {
  readonly #deps: AccountDeps;
  readonly #gtts: GttPort;
  readonly #desk: Desk;
  /** Work on one position's GTT is done in turn, so that its exit never races the keeper. */
  readonly #turns = new Map<string, Promise<unknown>>();
  /** By position id, or for the whole account by its name. */
  readonly #restUntil = new Map<string, number>();
  /** Lists up to this number were asked for before the position's GTT last changed. */
  readonly #staleUpTo = new Map<string, number>();

  readonly records: BackstopRecords;
  readonly list: SharedRead<Gtt[]>;

  constructor(deps: AccountDeps, gtts: GttPort, desk: Desk) {
    this.#deps = deps;
    this.#gtts = gtts;
    this.#desk = desk;
    this.records = new BackstopRecords(deps);
    this.list = new SharedRead(deps.clock, () => gtts.list());
  }

  /** Learns what became of each GTT. False if the broker's list could not be read. */
  async check(): Promise<boolean> {
    if (this.records.all().length === 0) return true;
    const list = await this.list.fresh();
    if (!list) return false;
    for (const { positionId } of this.records.all()) {
      await this.#inTurn(positionId, async () => {
        const record = this.records.of(positionId);
        if (!record || list.number <= (this.#staleUpTo.get(positionId) ?? 0)) return;
        const isMissing = record.gttId !== null && !this.records.find(record, list.value);
        // One reading that lacks it is not proof enough to make another.
        if (isMissing) await this.#retire(positionId, 'It was deleted at the broker.');
        else this.#learn(record, list.value, `${this.#deps.broker.label} ended it.`);
      });
    }
    return true;
  }

  /** Makes, changes and cancels GTTs until they are what the positions want. */
  async align(): Promise<void> {
    const { positions, broker, settings } = this.#deps;
    const candidates = settings.backstop
      ? positions.all().filter(({ account }) => account === broker.account)
      : [];
    const ids = new Set([
      ...this.records.all().map(({ positionId }) => positionId),
      ...candidates.map(({ id }) => id),
    ]);
    for (const id of ids) {
      if (!this.#isResting(broker.account)) await this.#inTurn(id, () => this.#alignOne(id));
    }
  }

  /** Cancels the position's GTT, and then checks that it did not fire. */
  retire(positionId: string, why: string): Promise<Fate> {
    return this.#inTurn(positionId, () => this.#retire(positionId, why));
  }

  covers(symbol: string): boolean {
    return this.records.all().some((record) => record.symbol === symbol);
  }

  /** True while the making of some GTT is unanswered. */
  hasDoubts(): boolean {
    return this.records.all().some(({ gttId }) => gttId === null);
  }

  endRest(): void {
    this.#restUntil.clear();
  }

  async #alignOne(id: string): Promise<void> {
    const { positions, clock } = this.#deps;
    const position = positions.get(id);
    const record = this.records.of(id);
    const wanted = wantedFor(this.#deps, position, this.#desk.holdings);
    if (wanted === 'as_it_is' || this.#isResting(id)) return;
    if ('whyNot' in wanted) {
      if (record) this.#report(id, await this.#retire(id, wanted.whyNot));
    } else if (!record) {
      // Before the day's first price, a split may have made the stop meaningless.
      if (position?.settledOn === istDay(clock.now())) await this.#create(id, wanted);
    } else if (record.gttId !== null && isChangeDue(record, wanted, clock.now())) {
      await this.#change(record, record.gttId, wanted);
    }
  }

  async #create(positionId: string, terms: BackstopTerms): Promise<void> {
    const { positions, broker, clock } = this.#deps;
    const pricePaise = positions.freshPrice(terms.symbol);
    if (pricePaise === null || !isClearOf(pricePaise, terms)) return;
    const sentAt = clock.now();
    const intent = {
      ...terms,
      positionId,
      account: broker.account,
      gttId: null,
      sentAt,
      changedAt: sentAt,
    };
    this.records.save(intent);
    const outcome = await this.#write(positionId, this.#gtts.create(terms, pricePaise));
    if (!(outcome instanceof BrokerError)) this.records.save({ ...intent, gttId: outcome });
    else if (outcome.kind !== 'unknown') this.records.forget(intent, outcome.message);
    this.#report(positionId, outcome instanceof BrokerError ? outcome : 'gone');
  }

  async #change(record: Backstop, gttId: string, terms: BackstopTerms): Promise<void> {
    const { positions, clock } = this.#deps;
    const { positionId } = record;
    const pricePaise = positions.lastPrice(terms.symbol)?.pricePaise;
    if (!pricePaise || !isClearOf(pricePaise, terms) || terms.symbol !== record.symbol) {
      if (terms.symbol === record.symbol && !isHarmful(record, terms)) return;
      this.#report(positionId, await this.#retire(positionId, 'The position has changed.'));
      return;
    }
    const outcome = await this.#write(positionId, this.#gtts.change(gttId, terms, pricePaise));
    if (!(outcome instanceof BrokerError))
      this.records.save({ ...record, ...terms, changedAt: clock.now() });
    else if (outcome.kind === 'refused' || outcome.kind === 'too_many_changes') {
      this.#report(
        positionId,
        await this.#retire(positionId, 'It could not be changed, and is made anew.'),
      );
    } else this.#report(positionId, outcome);
  }

  async #retire(positionId: string, why: string): Promise<Fate> {
    // The first pass may only find the id of a GTT whose making was never answered.
    for (let pass = 0; pass < 2; pass++) {
      const record = this.records.of(positionId);
      if (!record) return 'gone';
      const cancelled =
        record.gttId === null
          ? null
          : await this.#write(positionId, this.#gtts.cancel(record.gttId));
      const list = await this.list.fresh();
      if (!list)
        return this.list.failure?.error ?? new BrokerError('unknown', 'its list is unreadable');
      const fate = this.#learn(record, list.value, why);
      if (fate !== 'standing') return fate;
      if (cancelled instanceof BrokerError) return cancelled;
      if (this.records.of(positionId)?.gttId === record.gttId) break;
    }
    return new BrokerError('unknown', 'the broker has not confirmed it');
  }

  #learn(record: Backstop, gtts: readonly Gtt[], whyEnded: string): 'gone' | 'fired' | 'standing' {
    const gtt = this.records.find(record, gtts);
    const mayYetAppear =
      record.gttId === null && this.#deps.clock.now() - record.sentAt < APPEARS_WITHIN_MS;
    if (!gtt && mayYetAppear) return 'standing';
    if (!gtt || gtt.status === 'ended') {
      this.records.forget(record, whyEnded);
      this.#staleUpTo.delete(record.positionId);
      return 'gone';
    }
    if (gtt.status === 'fired' && (gtt.orderId !== null || gtt.failure !== null)) {
      this.records.noteFired(record, gtt);
      return 'fired';
    }
    if (record.gttId === null || !isSame(record, gtt)) {
      const { quantity, triggerPaise, limitPaise } = gtt;
      this.records.save({ ...record, gttId: gtt.id, quantity, triggerPaise, limitPaise });
    }
    return 'standing';
  }

  async #write<Value>(positionId: string, call: Promise<Value>): Promise<Value | BrokerError> {
    const outcome = await call.catch(asBrokerError);
    this.#staleUpTo.set(positionId, this.list.begun);
    return outcome;
  }

  #report(positionId: string, fate: Fate): void {
    const { store, broker, clock, positions } = this.#deps;
    const fault = { key: `backstop:${broker.account}`, user: broker.user };
    if (!(fate instanceof BrokerError)) {
      this.#restUntil.delete(positionId);
      if (this.#restUntil.size === 0)
        store.faults.clear(fault, `Backstops at ${broker.label} are in order again.`);
    } else if (fate.kind === 'login') {
      this.#restUntil.set(broker.account, clock.now() + MINUTE_MS);
    } else if (!['unknown', 'never_sent', 'rate_limited'].includes(fate.kind)) {
      this.#restUntil.set(
        isMendable(fate) ? broker.account : positionId,
        clock.now() + REST_AFTER_REFUSAL_MS,
      );
      if (isMendable(fate)) this.#desk.noteRefusal(fate);
      const symbol = positions.get(positionId)?.symbol ?? 'a closed position';
      store.faults.raise(
        fault,
        `${broker.label} refused to set or cancel the backstop of ${symbol}: ${fate.message}`,
      );
    }
  }

  #isResting(key: string): boolean {
    const until = this.#restUntil.get(key);
    if (until !== undefined && until <= this.#deps.clock.now()) this.#restUntil.delete(key);
    return this.#restUntil.has(key);
  }

  async #inTurn<Value>(positionId: string, work: () => Promise<Value>): Promise<Value> {
    const turn = (this.#turns.get(positionId) ?? Promise.resolve()).then(work, work);
    this.#turns.set(positionId, turn);
    try {
      return await turn;
    } finally {
      if (this.#turns.get(positionId) === turn) this.#turns.delete(positionId);
    }
  }
}
