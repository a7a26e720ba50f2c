import {
  istDay,
  type EpochMs,
  type ExitOrder,
  type Holding,
  type Position,
  type Product,
} from '@stalkmarket/core';
import type { Memo } from '@stalkmarket/store';
import type { BackstopKeeper } from '../backstop/backstop-keeper.ts';
import type { AccountDeps } from '../deps.ts';
import { liveOrders } from '../exits/transitions.ts';
import { SharedRead } from '../shared-read.ts';
import { reconcile, type Comparison } from './reconcile.ts';
import { bySymbol, heldOf, type Baseline, type Share } from './shares.ts';
import { StrayFalls } from './stray-falls.ts';

/** A broker's holdings can trail its order book. */
const SETTLES_WITHIN_MS = 30_000;
const FIRST_LOOK_MS = 2000;
export const CONFIRM_ABSENCE_MS = 5000;

interface Lot {
  readonly product: Product;
  readonly quantity: number;
}

/** Keeps an account's holdings fresh in the background, and its positions in line with them. */
export class HoldingsKeeper {
  readonly #deps: AccountDeps;
  readonly #backstops: BackstopKeeper | null;
  readonly #baseline: Memo<Baseline>;
  readonly #strayFalls: StrayFalls;
  readonly #soldAt = new Map<string, EpochMs>();
  #good: { readonly askedAt: EpochMs; readonly shares: Map<string, Share> } | null = null;
  #latestNumber = 0;
  #absentSince = new Map<string, EpochMs>();

  readonly read: SharedRead<Holding[] | null>;

  constructor(deps: AccountDeps, backstops: BackstopKeeper | null) {
    this.#deps = deps;
    this.#backstops = backstops;
    this.#baseline = deps.store.memos.at(`holdings:${deps.broker.account}`);
    this.#strayFalls = new StrayFalls(deps);
    this.read = new SharedRead(deps.clock, () => deps.broker.holdings());
  }

  /** Set while the first reading after a start or a login is awaited, which is not for long. */
  firstLook: Promise<void> | null = null;

  takeFirstLook(): void {
    const { promise, resolve } = Promise.withResolvers<undefined>();
    const end = (): void => {
      limit.unsubscribe();
      if (this.firstLook === promise) this.firstLook = null;
      resolve(undefined);
    };
    const limit = this.#deps.clock.schedule(end, FIRST_LOOK_MS);
    this.firstLook = promise;
    this.sync().then(end, end);
  }

  /** A reply that failed or was empty means unknown, and changes nothing. */
  async sync(onUnexplainedFall?: Comparison['onUnexplainedFall']): Promise<void> {
    const reading = await this.read.fresh();
    if (!reading?.value || reading.number <= this.#latestNumber) return;
    this.#latestNumber = reading.number;
    const { askedAt } = reading;
    const shares = bySymbol(reading.value);
    this.#good = { askedAt, shares };
    const fallen = Object.entries(this.#baseline.read() ?? {})
      .filter(([symbol, was]) => heldOf(shares.get(symbol)) < was.quantity)
      .map(([symbol]) => symbol);
    const absent = fallen.filter((symbol) => !shares.has(symbol));
    this.#absentSince = new Map(absent.map((one) => [one, this.#absentSince.get(one) ?? askedAt]));

    // Shares that a backstop sold must not be taken for a sale by hand.
    const covered = fallen.filter((symbol) => this.#backstops?.covers(symbol));
    const inDoubt = covered.length === 0 || (await this.#backstops?.check()) ? [] : covered;
    if (reading.number < this.#latestNumber) return;

    const deps = this.#deps;
    const working = deps.exits.open().filter((exit) => liveOrders(exit).length > 0);
    const busy = new Set([
      ...inDoubt,
      ...this.unconfirmedAbsences(),
      ...working.map(({ symbol }) => symbol),
    ]);
    const comparison: Omit<Comparison, 'before'> = {
      now: shares,
      isBusy: (symbol) =>
        busy.has(symbol) || askedAt < (this.#soldAt.get(symbol) ?? -Infinity) + SETTLES_WITHIN_MS,
      onUnexplainedFall: (symbol, lots, quantity) => {
        this.#strayFalls.note(symbol, lots, quantity);
        onUnexplainedFall?.(symbol, lots, quantity);
      },
    };
    deps.store.transactions.attempt(() => {
      this.#baseline.write(reconcile(deps, { ...comparison, before: this.#baseline.read() }));
      deps.store.transactions.afterCommit(() => this.#strayFalls.noteReconciled());
    });
  }

  /** Shares whose row has only just gone missing. One such reply must not close a position. */
  unconfirmedAbsences(): string[] {
    const askedAt = this.#good?.askedAt ?? 0;
    return [...this.#absentSince].flatMap(([symbol, since]) =>
      askedAt - since < CONFIRM_ABSENCE_MS ? [symbol] : [],
    );
  }

  /** See `StrayFalls`. */
  soldElsewhereAround(symbol: string, exitMadeAt: EpochMs): number {
    return this.#strayFalls.around(symbol, exitMadeAt);
  }

  /** What one order may sell of a position; null if the account has none. Unknown caps nothing. */
  nextLot(position: Position): Lot | null {
    const good = this.#today();
    if (!good) return position;
    const pools = { delivery: 0, mtf: 0, ...good.shares.get(position.symbol)?.pools };
    for (const lot of this.#deps.positions.inShare(position.symbol)) {
      const exit = this.#deps.exits.of(lot.id);
      if (exit?.account !== this.#deps.broker.account) continue;
      for (const { product, quantity, sentAt } of liveOrders(exit)) {
        if (sentAt >= good.askedAt) pools[product] -= quantity;
      }
    }
    const other = position.product === 'mtf' ? 'delivery' : 'mtf';
    const product = pools[position.product] > 0 ? position.product : other;
    return pools[product] > 0
      ? { product, quantity: Math.min(position.quantity, pools[product]) }
      : null;
  }

  /** True only if a reading made since the position was added shows none of its shares. */
  lacks(position: Position): boolean {
    const good = this.#today();
    if (!good || good.askedAt < position.createdAt) return false;
    return heldOf(good.shares.get(position.symbol)) === 0;
  }

  /** How many shares have left the account without being booked; null if that is not known. */
  fallOf(symbol: string): number | null {
    const good = this.#today();
    const was = this.#baseline.read()?.[symbol];
    return good && was ? was.quantity - heldOf(good.shares.get(symbol)) : null;
  }

  /** Part of the transaction that books our own fill, so that it is not taken for a sale by hand. */
  noteSale(symbol: string, { product, filledQuantity, sentAt }: ExitOrder): void {
    const baseline = this.#baseline.read();
    const was = baseline?.[symbol];
    if (was) {
      const quantity = Math.max(0, was.quantity - filledQuantity);
      this.#baseline.write({ ...baseline, [symbol]: { ...was, quantity } });
    }
    this.#deps.store.transactions.afterCommit(() => {
      this.#soldAt.set(symbol, this.#deps.clock.now());
      const pools =
        this.#good && sentAt >= this.#good.askedAt && this.#good.shares.get(symbol)?.pools;
      if (pools) pools[product] = Math.max(0, pools[product] - filledQuantity);
    });
  }

  #today(): { readonly askedAt: EpochMs; readonly shares: Map<string, Share> } | null {
    const good = this.#good;
    return good && istDay(good.askedAt) === istDay(this.#deps.clock.now()) ? good : null;
  }
}
