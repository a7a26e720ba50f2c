import {
  barsNeededBy,
  istDay,
  MINUTE_MS,
  ruleFor,
  type EpochMs,
  type Instrument,
  type LastPrice,
  type Paise,
  type Position,
  type PositionBook,
  type PositionCommand,
  type PositionTerms,
  type PriceBand,
  type Rule,
} from '@stalkmarket/core';
import { interval, merge, Subject, Subscription, tap, type Observable } from 'rxjs';
import type { EngineDeps } from './deps.ts';
import { Ledger, type UnstoredHit } from './ledger.ts';
import { BandKeeper } from './opening/band-keeper.ts';
import { CandleKeeper } from './opening/candle-keeper.ts';
import { edit } from './position/edit.ts';
import { PriceRecorder } from './price-recorder.ts';
import { ClockCheck } from './prices/clock-check.ts';
import { Supervisor } from './supervisor.ts';
import { followFrames } from './tick-path.ts';

const FRESH_FOR_MS = 10_000;

/** Runs every open position against the feed. */
export class Engine implements PositionBook {
  readonly #deps: EngineDeps;
  readonly #ledger: Ledger;
  readonly #candles: CandleKeeper;
  readonly #bands: BandKeeper;
  readonly #recorder: PriceRecorder;
  readonly #supervisor: Supervisor;
  readonly #clockCheck = new ClockCheck();
  readonly #evaluated$ = new Subject<void>();
  readonly #running = new Subscription();

  /** Emits from the loop that evaluates stops, after each frame has been through it. */
  readonly evaluated$: Observable<void> = this.#evaluated$.asObservable();
  readonly unstoredHit$: Observable<UnstoredHit>;

  /** Loads the open positions. No price flows until `start`. */
  constructor(deps: EngineDeps) {
    const ledger = new Ledger(deps.store, deps.clock);
    this.#deps = deps;
    this.#ledger = ledger;
    this.#candles = new CandleKeeper(deps);
    this.#bands = new BandKeeper(deps);
    this.#recorder = new PriceRecorder(deps);
    this.#supervisor = new Supervisor({
      ...deps,
      ledger,
      candles: this.#candles,
      bands: this.#bands,
    });
    this.unstoredHit$ = ledger.unstoredHit$;
  }

  start(): void {
    const { feed, clock, calendar, instruments, brokers } = this.#deps;
    const { lanes, symbols$ } = this.#supervisor;
    const frames$ = feed.frames(symbols$).pipe(
      tap((frame) => {
        if (frame.type === 'ticks') this.#clockCheck.hear(frame.ticks, clock.now());
      }),
    );
    const upkeep$ = merge(
      interval(Math.min(MINUTE_MS, this.#recorder.everyMs), clock),
      ...brokers.map(({ session }) => session.state$),
    );
    const path = { calendar, clock, lanes, ledger: this.#ledger, done$: this.#evaluated$ };
    for (const subscription of [
      this.#candles.stored$.subscribe((symbol) => lanes.get(symbol)?.refresh()),
      instruments.refreshed$.subscribe(() => {
        for (const lane of lanes.values()) lane.refresh();
        this.#supervisor.announceSymbols();
      }),
      followFrames(frames$, path),
      upkeep$.subscribe(() => this.#upkeep()),
    ]) {
      this.#running.add(subscription);
    }
  }

  stop(): void {
    const { lanes } = this.#supervisor;
    this.#running.unsubscribe();
    this.#candles.stop();
    for (const lane of lanes.values()) lane.stop();
    this.#ledger.stop();
    this.#recorder.save(lanes);
  }

  get(id: string): Position | undefined {
    return this.#supervisor.actors.get(id)?.position;
  }

  all(): Position[] {
    return Array.from(this.#supervisor.actors.values(), ({ position }) => position);
  }

  inShare(symbol: string): Position[] {
    return this.#supervisor.lanes.get(symbol)?.actors.map(({ position }) => position) ?? [];
  }

  counts(): { positions: number; shares: number } {
    return { positions: this.#supervisor.actors.size, shares: this.#supervisor.lanes.size };
  }

  add(positions: readonly Position[]): void {
    this.#supervisor.add(positions);
    for (const { symbol, strategy } of positions) {
      void this.#candles.refresh(symbol, barsNeededBy(strategy) > 0);
    }
  }

  tell(id: string, command: PositionCommand): Position {
    return this.#supervisor.tell(id, command);
  }

  /** Fetches the daily bars that this position's strategy needs, if they can be had. */
  async loadBars({ symbol, strategy }: Pick<Position, 'symbol' | 'strategy'>): Promise<void> {
    if (barsNeededBy(strategy) > 0) await this.#candles.refresh(symbol, true, true);
  }

  ruleOf(position: Position): Rule {
    return ruleFor(position.strategy, this.#supervisor.surroundings.footingOf(position));
  }

  /** The position as an edit would leave it. */
  afterEdit(position: Position, terms: Partial<PositionTerms>): Position {
    return edit(position, terms, this.#deps.clock.now(), this.#supervisor.surroundings).position;
  }

  lastPrice(symbol: string): LastPrice | null {
    return this.#supervisor.lanes.get(symbol)?.lastPrice() ?? null;
  }

  freshPrice(symbol: string): Paise | null {
    const { feed, clock } = this.#deps;
    const { state, lastHeardAt } = feed.status();
    const now = clock.now();
    const lane = this.#supervisor.lanes.get(symbol);
    const mark = lane?.isInGap === false ? lane.mark() : null;
    const isHeard = state !== 'stale' && lastHeardAt !== null && now - lastHeardAt <= FRESH_FOR_MS;
    return isHeard && mark?.day === istDay(now) ? mark.lastPaise : null;
  }

  band(symbol: string): PriceBand | null {
    return this.#supervisor.lanes.get(symbol)?.band() ?? null;
  }

  instrument(symbol: string): Instrument | null {
    return this.#supervisor.lanes.get(symbol)?.instrument ?? null;
  }

  crashedAt(id: string): EpochMs | null {
    return this.#supervisor.actors.get(id)?.crashedAt ?? null;
  }

  /** See `ClockCheck`. */
  clockSkewMs(): number | null {
    return this.#clockCheck.skewMs;
  }

  #upkeep(): void {
    const { lanes, actors } = this.#supervisor;
    this.#recorder.saveIfDue(lanes);
    for (const actor of actors.values()) actor.checkHealth();
    for (const [symbol, lane] of lanes) this.#candles.refreshInTime(symbol, lane.needsBars());
    void this.#bands.refresh(lanes.keys());
  }
}
