import {
  eventAbout,
  USUAL_TICK_PAISE,
  type Exit,
  type ExitObstacle,
  type ExitStatus,
  type Paise,
  type PriceBand,
} from '@stalkmarket/core';
import type { AccountDeps } from '../deps.ts';
import type { Desk } from '../desk.ts';
import { subjectOf } from './exit-book.ts';
import type { Pricing } from './pricing.ts';
import { moved } from './transitions.ts';

/** Obstacles that often pass in a moment are told only if they last this long. */
const GRACE_MS: Partial<Record<ExitObstacle, number>> = {
  stale_price: 10_000,
  unreachable: 5000,
  backstop: 10_000,
};

/** One exit as its actor sees it: the stored record, and what a restart can safely forget. */
export class ExitRun {
  readonly #key: Pick<Exit, 'id' | 'positionId'>;
  #unsaved: (() => void) | null = null;

  readonly deps: AccountDeps;
  readonly desk: Desk;
  /** Nothing is written to the broker before this. */
  notBefore = 0;
  /** Calls in a row that got nowhere. */
  failures = 0;
  /** Refusals and replacements that the exit has worked round by itself. */
  setbacks = 0;
  isLimitOnly = false;
  band: PriceBand | null = null;
  /** Readings of the order book up to this number are too old to tell anything new. */
  bookNumber: number;
  /** For how long successful readings have not shown the order. */
  absentMs = 0;
  absentAt: number | null = null;
  isResendOrdered = false;
  hasCancelled = false;

  constructor(exit: Exit, deps: AccountDeps, desk: Desk) {
    this.#key = exit;
    this.deps = deps;
    this.desk = desk;
    this.bookNumber = desk.book.begun;
  }

  get exit(): Exit {
    return this.deps.exits.current(this.#key);
  }

  get now(): number {
    return this.deps.clock.now();
  }

  get isMarketOpen(): boolean {
    const instrument = this.deps.positions.instrument(this.exit.symbol);
    return this.deps.calendar.phaseAt(this.now, instrument?.hasClosingAuction) === 'open';
  }

  pricing(referencePaise: Paise): Pricing {
    const { positions, settings, store, broker } = this.deps;
    const { symbol } = this.exit;
    return {
      referencePaise,
      maxSlippagePct: settings.max_slippage_pct,
      tickPaise: store.instruments.bySymbol(broker.kind, symbol)?.tickPaise ?? USUAL_TICK_PAISE,
      band: this.band ?? positions.band(symbol),
    };
  }

  async readBand(): Promise<void> {
    const quotes = await this.desk.quotes.fresh();
    this.band = quotes?.value.find(({ symbol }) => symbol === this.exit.symbol)?.band ?? this.band;
  }

  move(status: ExitStatus, note: string, exit = this.exit): void {
    this.deps.exits.save(moved(exit, status, note, this.now));
  }

  ask(obstacle: ExitObstacle, message: string, exit = this.exit): void {
    if (exit.status === 'asking' && exit.obstacle === obstacle) return;
    this.deps.exits.ask(exit, obstacle, message, this.now);
  }

  /** Records what is in the way, and tells the owner once. With a live order, pass its status. */
  wait(
    obstacle: ExitObstacle,
    message: string,
    exit = this.exit,
    status: ExitStatus = 'waiting',
  ): void {
    const { now } = this;
    const isNew = exit.obstacle !== obstacle || exit.status !== status;
    const next = isNew ? moved(exit, status, message, now, obstacle) : exit;
    const waitedMs = now - (next.steps.at(-1)?.at ?? now);
    if (next.told !== obstacle && (status !== 'waiting' || waitedMs >= (GRACE_MS[obstacle] ?? 0))) {
      const facts = { orderId: exit.id, reason: obstacle, message };
      this.deps.exits.save(
        { ...next, told: obstacle },
        eventAbout(subjectOf(exit), now, 'EXIT_WAITING', facts),
      );
    } else if (isNew || exit.orders !== this.exit.orders) this.deps.exits.save(next);
  }

  /**
   * For what the broker has answered, which cannot be asked again: if the disk refuses `record`,
   * it is tried once more before every later step.
   */
  keep(record: () => void): void {
    this.#unsaved = record;
    this.saveWhatIsKept();
  }

  saveWhatIsKept(): void {
    if (this.#unsaved) this.deps.store.transactions.run(this.#unsaved);
    this.#unsaved = null;
  }
}
