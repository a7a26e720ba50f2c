import { DAY_MS, type EpochMs, type Paise, type Product } from '@stalkmarket/core';
import type { Demat } from './demat.ts';
import type { Exchange } from './exchange.ts';
import type { Listing } from './listing.ts';
import { OrderRefused, type Objection, type Order, type Side, type Venue } from './order.ts';

const LIFE_MS = 365 * DAY_MS;
const FIRST_ID = 100_001;

export interface GttLeg {
  readonly triggerPaise: Paise;
  readonly limitPaise: Paise;
  readonly side: Side;
  readonly product: Product;
  readonly quantity: number;
}

export interface GttTerms {
  readonly listing: Listing;
  readonly venue: Venue;
  /** A trigger under this price waits for a fall, and one above it for a rise. */
  readonly referencePaise: Paise;
  /** The first leg to be reached fires, and spends the GTT. */
  readonly legs: readonly GttLeg[];
}

export interface GttFiring {
  readonly leg: GttLeg;
  readonly pricePaise: Paise;
  readonly at: EpochMs;
  /** The order that it placed, or else why it placed none. */
  readonly order: Order | null;
  readonly objection: Objection | null;
}

export interface GttRecord extends GttTerms {
  readonly id: number;
  readonly account: Demat;
  readonly by: 'api' | 'hand';
  readonly createdAt: EpochMs;
  readonly expiresAt: EpochMs;
  updatedAt: EpochMs;
  status: 'active' | 'triggered' | 'disabled' | 'expired' | 'deleted';
  changes: number;
  firing: GttFiring | null;
}

/** Good-till-triggered orders. They reserve no shares, and fire on any print, freak or not. */
export class Gtts {
  readonly #exchange: Exchange;
  readonly #active = new Set<GttRecord>();
  #nextId = FIRST_ID;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  of(account: Demat): GttRecord[] {
    this.#exchange.catchUp();
    return this.#exchange.ledger.gtts.filter((gtt) => gtt.account === account);
  }

  create(account: Demat, terms: GttTerms, by: GttRecord['by']): GttRecord {
    const now = this.#exchange.clock.now();
    const gtt: GttRecord = {
      ...terms,
      id: this.#nextId++,
      account,
      by,
      createdAt: now,
      expiresAt: now + LIFE_MS,
      updatedAt: now,
      status: 'active',
      changes: 0,
      firing: null,
    };
    this.#active.add(gtt);
    this.#exchange.ledger.add('gtts', gtt);
    return gtt;
  }

  change(gtt: GttRecord, terms: GttTerms): void {
    Object.assign(gtt, terms, { changes: gtt.changes + 1, updatedAt: this.#exchange.clock.now() });
  }

  end(gtt: GttRecord, status: Exclude<GttRecord['status'], 'active'>): void {
    this.#active.delete(gtt);
    gtt.status = status;
    gtt.updatedAt = this.#exchange.clock.now();
  }

  disableAllOn(listing: Listing): void {
    for (const gtt of this.#active) if (gtt.listing === listing) this.end(gtt, 'disabled');
  }

  expireOld(now: EpochMs): void {
    for (const gtt of this.#active) if (gtt.expiresAt <= now) this.end(gtt, 'expired');
  }

  fireReached(listing: Listing): void {
    const { lastPaise } = listing.market;
    for (const gtt of this.#active) {
      if (gtt.listing !== listing) continue;
      const leg = gtt.legs.find(({ triggerPaise }) =>
        triggerPaise < gtt.referencePaise ? lastPaise <= triggerPaise : lastPaise >= triggerPaise,
      );
      if (!leg) continue;
      this.end(gtt, 'triggered');
      gtt.firing = { leg, pricePaise: lastPaise, at: gtt.updatedAt, ...this.#place(gtt, leg) };
    }
  }

  #place(
    { account, listing, venue }: GttRecord,
    { triggerPaise, ...leg }: GttLeg,
  ): Pick<GttFiring, 'order' | 'objection'> {
    try {
      const terms = { ...leg, account, listing, venue, by: 'gtt', tag: null } as const;
      return { order: this.#exchange.orders.place(terms), objection: null };
    } catch (error) {
      if (error instanceof OrderRefused) return { order: null, objection: error.objection };
      throw error;
    }
  }
}
