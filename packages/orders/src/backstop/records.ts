import {
  countOf,
  eventAbout,
  MINUTE_MS,
  type Backstop,
  type Gtt,
  type PositionEvent,
} from '@stalkmarket/core';
import type { AccountDeps } from '../deps.ts';
import { adopt, exitFor } from '../exits/adopt.ts';
import { moved } from '../exits/transitions.ts';
import { isSame } from './terms.ts';

/** The broker's clock and ours may differ, and it gives whole seconds. */
const CLOCK_SLACK_MS = 10_000;
/** A GTT whose making was never answered is looked for this long, as an order would be. */
export const APPEARS_WITHIN_MS = 2 * MINUTE_MS;

/** Our record of each GTT that we have, or may have, at one account. No other is ever touched. */
export class BackstopRecords {
  readonly #deps: AccountDeps;
  readonly #byPosition: Map<string, Backstop>;

  constructor(deps: AccountDeps) {
    const ours = deps.store.backstops
      .all()
      .filter(({ account }) => account === deps.broker.account);
    this.#deps = deps;
    this.#byPosition = new Map(ours.map((record) => [record.positionId, record]));
  }

  of(positionId: string): Backstop | undefined {
    return this.#byPosition.get(positionId);
  }

  all(): Backstop[] {
    return [...this.#byPosition.values()];
  }

  /** A GTT has no tag, so one whose id never came is known by its terms and its age. */
  find(record: Backstop, gtts: readonly Gtt[]): Gtt | undefined {
    if (record.gttId !== null) return gtts.find(({ id }) => id === record.gttId);
    const taken = new Set(this.all().map(({ gttId }) => gttId));
    return gtts.findLast(
      (gtt) =>
        gtt.status !== 'ended' &&
        !taken.has(gtt.id) &&
        isSame(gtt, record) &&
        gtt.createdAt >= record.sentAt - CLOCK_SLACK_MS,
    );
  }

  /** A record with an id is news; one without is only an intent. */
  save(record: Backstop): void {
    const { quantity, triggerPaise: triggerPricePaise, limitPaise: limitPricePaise } = record;
    const facts = { quantity, triggerPricePaise, limitPricePaise };
    const event = eventAbout(
      this.#subjectOf(record),
      this.#deps.clock.now(),
      'BACKSTOP_SET',
      facts,
    );
    this.#write(record.positionId, record, record.gttId === null ? null : event);
  }

  forget(record: Backstop, message: string): void {
    const event = eventAbout(this.#subjectOf(record), this.#deps.clock.now(), 'BACKSTOP_ENDED', {
      message,
    });
    this.#write(record.positionId, undefined, record.gttId === null ? null : event);
  }

  /** The broker has acted in our place: the position is hit, and its exit takes the order over. */
  noteFired(record: Backstop, gtt: Gtt): void {
    const deps = this.#deps;
    const { store, positions, exits, clock, broker } = deps;
    store.transactions.run(() => {
      this.forget({ ...record, gttId: gtt.id }, 'It fired.');
      if (!positions.get(record.positionId)) {
        this.#reportStray(gtt);
        return;
      }
      const position = positions.tell(record.positionId, {
        type: 'backstop_fired',
        triggerPaise: gtt.triggerPaise,
      });
      const exit = exitFor(deps, position, 'backstop', `The backstop fired at ${broker.label}.`);
      const { orderId, product, quantity, limitPaise, updatedAt: sentAt } = gtt;
      if (orderId !== null) {
        const found = { tag: null, orderId, product, quantity, limitPaise, sentAt };
        adopt(deps, exit, found, `Following order ${orderId}, which the backstop placed.`);
      } else if (exit.status !== 'asking') {
        // It may have fired long ago, so our own order needs the price to be at the stop still.
        const note = `The backstop fired but placed no order: ${gtt.failure ?? ''}`;
        exits.save(moved(exit, 'waiting', note, clock.now(), 'backstop'));
      }
    });
  }

  #reportStray({ orderId, quantity, symbol }: Gtt): void {
    const { store, clock, broker } = this.#deps;
    if (orderId === null) return;
    const message =
      `The backstop of a closed position fired before it could be cancelled, and placed order ` +
      `${orderId} to sell ${countOf(quantity, 'share')} of ${symbol}. Check it in the ${broker.label} app.`;
    store.journal.append({ type: 'PROTECTION_LOST', at: clock.now(), user: broker.user, message });
  }

  #write(positionId: string, record: Backstop | undefined, event: PositionEvent | null): void {
    const { transactions, backstops, journal } = this.#deps.store;
    const before = this.of(positionId);
    transactions.run(() => {
      if (record) backstops.save(record);
      else backstops.forget(positionId);
      if (event) journal.append(event);
      this.#remember(positionId, record);
      transactions.onRollback(() => this.#remember(positionId, before));
    });
  }

  #remember(positionId: string, record: Backstop | undefined): void {
    if (record) this.#byPosition.set(positionId, record);
    else this.#byPosition.delete(positionId);
  }

  #subjectOf({ positionId, symbol }: Backstop): { id: string; user: string; symbol: string } {
    return { id: positionId, user: this.#deps.broker.user, symbol };
  }
}
