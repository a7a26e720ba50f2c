import {
  MINUTE_MS,
  SECOND_MS,
  type BookedOrder,
  type BrokerError,
  type EpochMs,
  type Exit,
  type OrderPort,
  type Tick,
} from '@stalkmarket/core';
import { DiskError } from '@stalkmarket/store';
import { auditTime, filter, interval, Subject, Subscription, throttle } from 'rxjs';
import { reconcileAfterRestore } from './after-restore.ts';
import { BackstopKeeper } from './backstop/backstop-keeper.ts';
import { OverstayWatch } from './backstop/overstayed.ts';
import type { AccountDeps } from './deps.ts';
import { ExitActor } from './exits/exit-actor.ts';
import { watchForLatecomers } from './exits/latecomers.ts';
import { liveOrders } from './exits/transitions.ts';
import { CONFIRM_ABSENCE_MS, HoldingsKeeper } from './holdings/holdings-keeper.ts';
import { isLive } from './settings.ts';
import { asBrokerError, SharedRead, type Failure } from './shared-read.ts';

const READ_BOOK_EVERY_MS = 2000;
/** Under the time for which an idle connection is kept. */
const UPKEEP_EVERY_MS = 30_000;
const SYNC_EVERY_MS = { open: MINUTE_MS, closed: 60 * MINUTE_MS };

/** Whether a connection can be made by the route that orders take. */
export type Reach = 'untried' | 'open' | Failure;

/** One broker account's actor: it runs the account's exits, holdings and backstops. */
export class Desk {
  readonly #deps: AccountDeps;
  readonly #orders: OrderPort;
  readonly #actors = new Map<string, ExitActor>();
  readonly #upkeep$ = new Subject<void>();
  readonly #running = new Subscription();
  readonly #overstays: OverstayWatch;
  #secondLook: Subscription | null = null;
  #nextBeat: Subscription | null = null;
  #isSyncWanted = true;

  readonly book: SharedRead<BookedOrder[]>;
  readonly quotes: SharedRead<Tick[]>;
  readonly holdings: HoldingsKeeper;
  readonly backstops: BackstopKeeper | null;
  /** The last refusal that only the owner can mend, until an order gets through. */
  refusal: BrokerError | null = null;
  reach: Reach = 'untried';
  isUnreconciled: boolean;

  constructor(deps: AccountDeps, orders: OrderPort) {
    const { broker, clock, store } = deps;
    this.#deps = deps;
    this.#orders = orders;
    this.book = new SharedRead(clock, () => orders.book());
    this.quotes = new SharedRead(clock, () =>
      broker.quotes([...new Set(this.#exits().map(({ symbol }) => symbol))]),
    );
    this.backstops = broker.gtts && new BackstopKeeper(deps, broker.gtts, this);
    this.holdings = new HoldingsKeeper(deps, this.backstops);
    this.#overstays = new OverstayWatch(deps);
    this.isUnreconciled = store.restores.isUnreconciled(broker.account);
  }

  get isStopped(): boolean {
    return this.#running.closed;
  }

  start(): void {
    const { clock, broker, exits, store } = this.#deps;
    const subscriptions = [
      this.#upkeep$
        .pipe(
          auditTime(SECOND_MS / 4, clock),
          throttle(() => this.#guarded(this.#upkeep()), { leading: true, trailing: true }),
        )
        .subscribe(),
      interval(UPKEEP_EVERY_MS, clock).subscribe(() => this.#routine()),
      this.#orders.hints$.subscribe(() => {
        if (this.#hasLiveOrder()) this.readBook();
        this.refresh(true);
      }),
      broker.session.state$.pipe(filter(({ loggedIn }) => loggedIn)).subscribe(() => {
        if (!this.isUnreconciled) this.holdings.takeFirstLook();
        this.retryNow();
      }),
      store.transactions.diskError$
        .pipe(filter((error) => error === null))
        .subscribe(() => this.refresh(true)),
      exits.opened$.subscribe((exit) => this.#adopt(exit)),
    ];
    for (const subscription of subscriptions) this.#running.add(subscription);
    for (const exit of exits.open()) this.#adopt(exit);
  }

  stop(): void {
    this.#running.unsubscribe();
    this.#nextBeat?.unsubscribe();
    for (const actor of this.#actors.values()) actor.stop();
  }

  actorOf(exit: Exit): ExitActor | undefined {
    return this.#actors.get(exit.id);
  }

  /** Something has changed that an exit or a backstop may care about. */
  refresh(withHoldings = false): void {
    this.#isSyncWanted ||= withHoldings;
    this.#upkeep$.next();
    if (this.#actors.size > 0) this.#scheduleBeat(0);
  }

  /** After a new login, or the owner's word that a refusal is mended. */
  retryNow(): void {
    this.refusal = null;
    this.backstops?.endRest();
    for (const actor of this.#actors.values()) actor.hurry();
    this.refresh(true);
  }

  noteRefusal(error: BrokerError | null): void {
    const wasRefused = this.refusal !== null;
    this.refusal = error;
    if (wasRefused && !error) this.retryNow();
  }

  readBook(): void {
    void this.book.fresh().then(() => this.#scheduleBeat(0));
  }

  #adopt(exit: Exit): void {
    if (exit.account !== this.#deps.broker.account || this.#actors.has(exit.id)) return;
    const actor = new ExitActor(exit, this.#deps, this, this.#orders);
    this.#actors.set(exit.id, actor);
    actor.wake();
    this.#scheduleBeat(SECOND_MS / 4);
  }

  #exits(): Exit[] {
    return this.#deps.exits.open().filter(({ account }) => account === this.#deps.broker.account);
  }

  #hasLiveOrder(): boolean {
    return this.#exits().some((exit) => liveOrders(exit).length > 0);
  }

  #scheduleBeat(delayMs: number): void {
    this.#nextBeat?.unsubscribe();
    if (!this.isStopped) this.#nextBeat = this.#deps.clock.schedule(() => this.#beat(), delayMs);
  }

  /** Wakes every exit, and keeps the order book fresh for those that have an order. */
  #beat(): void {
    const { clock, calendar } = this.#deps;
    const now = clock.now();
    for (const [id, actor] of this.#actors) {
      if (actor.exit.endedAt === null) actor.wake();
      else this.#actors.delete(id);
    }
    if (this.#actors.size === 0) return;
    const hasLiveOrder = this.#hasLiveOrder();
    if (hasLiveOrder && Math.abs(now - this.book.lastAskedAt) >= READ_BOOK_EVERY_MS)
      this.readBook();
    const isActive = hasLiveOrder || this.#exits().some(({ status }) => status !== 'asking');
    const isBusy = isActive && calendar.phaseAt(now) !== 'closed';
    this.#scheduleBeat(isBusy ? SECOND_MS : MINUTE_MS);
  }

  #routine(): void {
    const { clock, calendar, settings, broker } = this.#deps;
    const now = clock.now();
    const isTrading = calendar.phaseAt(now) !== 'closed';
    const isDue =
      Math.abs(now - this.holdings.read.lastAskedAt) >=
      SYNC_EVERY_MS[isTrading ? 'open' : 'closed'] - SECOND_MS;
    this.#isSyncWanted ||= isDue;
    this.#upkeep$.next();
    this.#lookForOverstays();
    if (isTrading && isLive(settings) && broker.session.state().loggedIn) void this.#keepWarm(now);
    else this.reach = 'untried';
  }

  async #keepWarm(now: EpochMs): Promise<void> {
    const error = await this.#orders.keepWarm().then(() => null, asBrokerError);
    const since = typeof this.reach === 'object' ? this.reach.since : now;
    this.reach = error?.kind === 'never_sent' ? { error, since } : 'open';
  }

  async #upkeep(): Promise<void> {
    const { broker, store } = this.#deps;
    this.#lookForOverstays();
    if (!broker.session.state().loggedIn) return;
    if (this.isUnreconciled) {
      if (!(await reconcileAfterRestore(this.#deps, this))) return;
      store.restores.noteReconciled(broker.account);
      this.isUnreconciled = false;
    }
    if (this.#isSyncWanted || this.backstops?.hasDoubts()) {
      const withHoldings = this.#isSyncWanted;
      this.#isSyncWanted = false;
      await this.backstops?.check();
      if (withHoldings) await this.#syncWithBroker();
    }
    await this.backstops?.align();
    this.#lookForOverstays();
  }

  async #syncWithBroker(): Promise<void> {
    await this.holdings.sync();
    if (this.holdings.unconfirmedAbsences().length > 0) {
      this.#secondLook?.unsubscribe();
      this.#secondLook = this.#deps.clock.schedule(() => this.refresh(true), CONFIRM_ABSENCE_MS);
      this.#running.add(this.#secondLook);
    }
    await watchForLatecomers(this.#deps, this, this.#orders);
  }

  #lookForOverstays(): void {
    if (this.backstops) this.#overstays.look(this.backstops.records, this.holdings);
  }

  /** Upkeep comes round again soon, so a failure is reported and no more. */
  async #guarded(work: Promise<void>): Promise<void> {
    const { log, store, broker } = this.#deps;
    const fault = { key: `desk:${broker.account}` };
    try {
      await work;
      if (!this.isStopped)
        store.faults.clear(fault, `The upkeep of account ${broker.account} works again.`);
    } catch (error) {
      this.#isSyncWanted = true;
      if (this.isStopped || error instanceof DiskError) return;
      log.error('The upkeep of an account crashed', { account: broker.account, error });
      store.faults.raise(
        fault,
        `The upkeep of account ${broker.account} failed, and is being retried. The log says why.`,
      );
    }
  }
}
