import {
  Refusal,
  type Backstop,
  type BrokerError,
  type Exit,
  type ExitObstacle,
  type ExitPlan,
  type Position,
  type StopEvent,
} from '@stalkmarket/core';
import { filter, interval, merge, Subscription } from 'rxjs';
import type { ExecutorDeps, Shared } from './deps.ts';
import { Desk, type Reach } from './desk.ts';
import { endAsCancelled } from './exits/ending.ts';
import { ExitBook } from './exits/exit-book.ts';
import { capLeftPaise } from './exits/guards.ts';
import { liveOrders, moved } from './exits/transitions.ts';
import { Halts } from './halts.ts';
import { askAboutDryRunHit, onHaltSwitched, onHits, recordDryRun } from './hits.ts';
import { isLive } from './settings.ts';

const CATCH_UP_EVERY_MS = 30_000;
const WAIVED_BY_EXIT_NOW: readonly ExitObstacle[] = ['halted', 'recovered'];
const CONCERNS_DESKS = /^(STOP_(SET|UPDATED|HIT)|POSITION_|EXIT_(ASKING|CANCELLED)|HALT)/;

/** Turns each committed hit, and each "exit now", into one exit, and sees it through. */
export class Executor {
  readonly #deps: Shared;
  readonly #desks = new Map<string, Desk>();
  readonly #running = new Subscription();

  readonly halts: Halts;

  constructor(deps: ExecutorDeps) {
    this.halts = new Halts(deps.store, deps.clock);
    this.#deps = { ...deps, exits: new ExitBook(deps.store), halts: this.halts };
    for (const broker of deps.brokers) {
      if (broker.orders)
        this.#desks.set(broker.account, new Desk({ ...this.#deps, broker }, broker.orders));
    }
  }

  /** Carries on with whatever was under way. Nothing is sent before the broker has been read. */
  start(): void {
    const { store, clock, positions } = this.#deps;
    const hits = store.journal.subscriber('exits', ['STOP_HIT'], (events) =>
      onHits(this.#deps, events),
    );
    for (const desk of this.#desks.values()) desk.start();
    this.#running.add(
      store.journal.committed$.subscribe((events) => {
        hits.offer(events);
        this.#onEvents(events);
      }),
    );
    const diskMended$ = store.transactions.diskError$.pipe(filter((error) => error === null));
    this.#running.add(
      merge(diskMended$, interval(CATCH_UP_EVERY_MS, clock)).subscribe(hits.catchUp),
    );
    const selling = positions
      .all()
      .filter((one) => one.hit && ['sell', 'halted'].includes(this.planFor(one)));
    store.transactions.attempt(() => selling.forEach((one) => askAboutDryRunHit(this.#deps, one)));
  }

  stop(): void {
    this.#running.unsubscribe();
    for (const desk of this.#desks.values()) desk.stop();
  }

  /** What a hit on this position would bring now. */
  planFor(position: Position): ExitPlan {
    const { settings } = this.#deps;
    if (!this.#deskOf(position) || (settings.auto_place_on_stop_hit && !position.autoExit))
      return 'alert';
    if (!isLive(settings)) return 'dry_run';
    return this.halts.by(position.user) ? 'halted' : 'sell';
  }

  exitOf(positionId: string): Exit | undefined {
    return this.#deps.exits.of(positionId);
  }

  backstopOf(position: Position): Backstop | undefined {
    return this.#deskOf(position)?.backstops?.records.of(position.id);
  }

  lacksShares(position: Position): boolean {
    return this.#deskOf(position)?.holdings.lacks(position) ?? false;
  }

  /** Null where there is no daily cap. */
  capLeftPaise(): number | null {
    return capLeftPaise(this.#deps);
  }

  refusalAt(account: string): BrokerError | null {
    return this.#desks.get(account)?.refusal ?? null;
  }

  reachOf(account: string): Reach {
    return this.#desks.get(account)?.reach ?? 'untried';
  }

  /** Lets the account's waiting exits try again at once. */
  retryAt(account: string): void {
    this.#desks.get(account)?.retryNow();
  }

  /** Asking twice never makes a second exit. */
  exitNow(position: Position): Exit {
    const { store, exits, positions, clock, settings } = this.#deps;
    if (position.account === null || !this.#deskOf(position)) {
      throw new Refusal(
        'conflict',
        `${position.symbol} has no account to sell through, so it only alerts.`,
      );
    }
    const standing = exits.of(position.id);
    if (standing) return this.retry(standing, WAIVED_BY_EXIT_NOW);
    const exit = exits.draft(position, position.account, {
      reason: 'owner',
      at: clock.now(),
      referencePaise: positions.lastPrice(position.symbol)?.pricePaise ?? null,
      note: 'The owner asked to exit now.',
    });
    const asked = { ...exit, waived: WAIVED_BY_EXIT_NOW };
    if (!isLive(settings)) return recordDryRun(this.#deps, asked, position);
    return store.transactions.run(() => {
      if (position.hold) positions.tell(position.id, { type: 'release' });
      return exits.save(asked);
    });
  }

  /** Overrules what the exit is asking about, and besides that only `waives`. */
  retry(exit: Exit, waives: readonly ExitObstacle[] = []): Exit {
    const { store, positions, exits, settings } = this.#deps;
    const actor = this.#desks.get(exit.account)?.actorOf(exit);
    if (exit.endedAt !== null)
      throw new Refusal('conflict', `That exit has ended: it is ${exit.status}.`);
    if (!actor || !isLive(settings)) {
      throw new Refusal('conflict', `The config no longer allows selling through ${exit.account}.`);
    }
    store.transactions.run(() => {
      if (waives.length > 0 && positions.get(exit.positionId)?.hold)
        positions.tell(exit.positionId, { type: 'release' });
      actor.insist(waives);
    });
    this.#desks.get(exit.account)?.refresh();
    return exits.current(exit);
  }

  /** With an order at the broker, the exit ends only once that is known to be over. */
  cancel(exit: Exit): Exit {
    const desk = this.#desks.get(exit.account);
    if (exit.endedAt !== null)
      throw new Refusal('conflict', `That exit has ended: it is ${exit.status}.`);
    if (liveOrders(exit).length === 0)
      return endAsCancelled(this.#deps, exit, 'Cancelled by the owner.');
    if (!desk) {
      const note = `Account ${exit.account} is no longer configured. Check its last order at the broker.`;
      return endAsCancelled(this.#deps, moved(exit, 'asking', note, this.#deps.clock.now()), note);
    }
    const asked = this.#deps.exits.save({ ...exit, cancelAsked: true });
    desk.actorOf(exit)?.hurry();
    desk.readBook();
    return asked;
  }

  #deskOf({ account, user }: Position): Desk | undefined {
    const broker = this.#deps.brokers.find((candidate) => candidate.account === account);
    return broker?.user === user ? this.#desks.get(broker.account) : undefined;
  }

  #onEvents(events: readonly StopEvent[]): void {
    if (!events.some(({ type }) => CONCERNS_DESKS.test(type))) return;
    for (const { type, user } of events) {
      if (type !== 'HALTED' && type !== 'HALT_LIFTED') continue;
      this.#deps.store.transactions.attempt(() => onHaltSwitched(this.#deps, user));
    }
    const hasNewPosition = events.some(({ type }) => type === 'POSITION_ADDED');
    for (const desk of this.#desks.values()) desk.refresh(hasNewPosition);
  }
}
