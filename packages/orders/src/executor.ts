import {
  countOf,
  eventAbout,
  formatDateTime,
  formatRupees,
  Refusal,
  type Backstop,
  type BrokerError,
  type EventType,
  type Exit,
  type ExitPlan,
  type Position,
  type StopEvent,
} from '@stalkmarket/core';
import { filter, interval, merge, Subscription } from 'rxjs';
import type { ExecutorDeps, Shared } from './deps.ts';
import { Desk } from './desk.ts';
import { endAsCancelled } from './exits/ending.ts';
import { WAIVED_BY_OWNER } from './exits/exit-actor.ts';
import { ExitBook } from './exits/exit-book.ts';
import { judgeGuards, withVerdicts } from './exits/guards.ts';
import { liveOrders, moved } from './exits/transitions.ts';
import { Halts } from './halts.ts';
import { isLive } from './settings.ts';

const CATCH_UP_EVERY_MS = 30_000;
const CONCERNS_DESKS = /^(STOP_(SET|UPDATED)|POSITION_|EXIT_(ASKING|CANCELLED)|HALT)/;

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
    const { store, clock } = this.#deps;
    const hits = store.journal.subscriber('exits', ['STOP_HIT'], (events) => this.#onHits(events));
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
    store.transactions.attempt(() => this.#askAboutEarlierHits());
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

  refusalAt(account: string): BrokerError | null {
    return this.#desks.get(account)?.refusal ?? null;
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
    if (standing) return this.retry(standing);
    const exit = exits.draft(position, position.account, {
      reason: 'owner',
      at: clock.now(),
      referencePaise: positions.lastPrice(position.symbol)?.pricePaise ?? null,
      note: 'The owner asked to exit now.',
    });
    const asked = { ...exit, waived: WAIVED_BY_OWNER };
    if (!isLive(settings)) return this.#dryRun(asked, position);
    return store.transactions.run(() => {
      if (position.hold) positions.tell(position.id, { type: 'release' });
      return exits.save(asked);
    });
  }

  retry(exit: Exit): Exit {
    const { store, positions, exits, settings } = this.#deps;
    const actor = this.#desks.get(exit.account)?.actorOf(exit);
    if (exit.endedAt !== null)
      throw new Refusal('conflict', `That exit has ended: it is ${exit.status}.`);
    if (!actor || !isLive(settings)) {
      throw new Refusal('conflict', `The config no longer allows selling through ${exit.account}.`);
    }
    store.transactions.run(() => {
      if (positions.get(exit.positionId)?.hold)
        positions.tell(exit.positionId, { type: 'release' });
      actor.insist();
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

  #onHits(hits: readonly StopEvent<'STOP_HIT'>[]): void {
    const { positions, exits, clock } = this.#deps;
    const largestFirst = hits.toSorted(
      (a, b) => b.quantity * b.pricePaise - a.quantity * a.pricePaise,
    );
    for (const { positionId, plan, reason, at, pricePaise, stopPricePaise } of largestFirst) {
      const position = positions.get(positionId);
      // A backstop's hit comes with its exit, and a position may have been re-armed since.
      if (plan === 'alert' || reason === 'backstop' || position?.hit?.at !== at) continue;
      if (position.account === null || exits.of(positionId)) continue;
      const note = `The ${reason} of ${formatRupees(stopPricePaise)} was reached at ${formatRupees(pricePaise)}.`;
      const exit = exits.draft(position, position.account, {
        reason,
        at,
        referencePaise: pricePaise,
        note,
      });
      if (plan === 'sell') exits.save(exit);
      else if (plan === 'dry_run') this.#dryRun(exit, position);
      else {
        const judged = withVerdicts(exit, judgeGuards(this.#deps, exit, position));
        exits.ask(
          judged,
          'halted',
          'Automatic sales are halted, so nothing was sold. Sell it now, or keep it.',
          clock.now(),
        );
      }
    }
  }

  #onEvents(events: readonly StopEvent[]): void {
    const has = (wanted: EventType): boolean => events.some(({ type }) => type === wanted);
    if (!events.some(({ type }) => CONCERNS_DESKS.test(type))) return;
    for (const desk of this.#desks.values()) desk.refresh(has('POSITION_ADDED'));
    if (has('HALT_LIFTED')) this.#deps.store.transactions.attempt(() => this.#askAgainAfterHalt());
  }

  #dryRun(exit: Exit, position: Position): Exit {
    const at = this.#deps.clock.now();
    const { quantity, referencePaise: pricePaise } = exit;
    const near = pricePaise === null ? '' : ` near ${formatRupees(pricePaise)}`;
    const note = `Dry run: ${countOf(quantity, 'share')} would have been sold${near}. Nothing was sent.`;
    return this.#deps.exits.save(
      moved(withVerdicts(exit, judgeGuards(this.#deps, exit, position)), 'dry_run', note, at),
      eventAbout(position, at, 'EXIT_DRY_RUN', { orderId: exit.id, quantity, pricePaise }),
    );
  }

  /** Going live never sells an earlier hit: it asks. */
  #askAboutEarlierHits(): void {
    const { positions, store, exits, settings, clock } = this.#deps;
    if (!isLive(settings)) return;
    for (const position of positions.all()) {
      const { hit, account, id } = position;
      if (!hit || account === null || !position.autoExit || !this.#deskOf(position)) continue;
      if (store.exits.list({ positionId: id, limit: 1 })[0]?.status !== 'dry_run') continue;
      const note = `It was hit on ${formatDateTime(hit.at)}, in a dry run.`;
      const exit = exits.draft(position, account, {
        reason: hit.reason,
        at: clock.now(),
        referencePaise: null,
        note,
      });
      exits.ask(exit, 'not_live', `${note} Selling is on now. Sell it, or keep it.`, clock.now());
    }
  }

  #askAgainAfterHalt(): void {
    const { exits, clock } = this.#deps;
    for (const exit of exits.open()) {
      if (exit.obstacle !== 'halted' || this.halts.by(exit.user)) continue;
      exits.ask(
        exit,
        'halted',
        'The halt is lifted, but a hit during it is not sold unasked. Sell it now, or keep it.',
        clock.now(),
      );
    }
  }
}
