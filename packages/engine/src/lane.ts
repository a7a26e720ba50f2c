import {
  addDays,
  barsNeededBy,
  istDay,
  MINUTE_MS,
  type DayMark,
  type Instrument,
  type LastPrice,
  type PriceBand,
  type Tick,
  type TradingSession,
} from '@stalkmarket/core';
import { Observable, type Observer, type Subscription } from 'rxjs';
import { CalmRange } from './calm-range.ts';
import type { EngineDeps } from './deps.ts';
import { LatestTrade } from './latest-trade.ts';
import type { Ledger } from './ledger.ts';
import type { BandKeeper } from './opening/band-keeper.ts';
import type { CandleKeeper } from './opening/candle-keeper.ts';
import type { Opening } from './opening/judge-opening.ts';
import type { PositionActor } from './position-actor.ts';
import type { GapMessage, PriceMessage } from './position/messages.ts';
import { GAP, type TickOrGap } from './prices/not-replayed.ts';
import { believable } from './tick-path.ts';

const CANDLE_WAIT_MS = 10_000;
const MAX_HELD_BACK = 100;
/** A dynamic band first slides after a 15-minute pause. */
const BAND_IS_FIXED_FOR_MS = 10 * MINUTE_MS;

export interface LaneContext extends EngineDeps {
  readonly ledger: Ledger;
  readonly candles: CandleKeeper;
  readonly bands: BandKeeper;
}

interface Wait {
  readonly firstTick: Tick;
  readonly session: TradingSession;
  readonly heldBack: (GapMessage | PriceMessage)[];
  readonly timeout: Subscription;
}

/** One share: takes its believable prices to the actors of every position in it. */
export class Lane {
  readonly #context: LaneContext;
  readonly #symbol: string;
  readonly #running: Subscription;
  /** What was seen before this process began. */
  readonly #storedMark: DayMark | null;
  readonly #latest = new LatestTrade();
  #ignored: LastPrice | null = null;
  #wait: Wait | null = null;

  /** Where its ticks go in: the first operator itself, since a Subject for each share is dear. */
  inlet!: Observer<TickOrGap>;
  readonly calm = new CalmRange();
  actors: readonly PositionActor[] = [];
  instrument: Instrument | null;
  /** True until a price has come since the start or since the feed was last interrupted. */
  isInGap = true;

  constructor(symbol: string, context: LaneContext) {
    const { store, clock, instruments } = context;
    this.#symbol = symbol;
    this.#context = context;
    this.instrument = instruments.find(symbol);
    this.#storedMark = store.prices.markUpTo(symbol, istDay(clock.now()));
    this.#running = new Observable<TickOrGap>((inlet) => void (this.inlet = inlet))
      .pipe(believable(clock, this.lastPrice()))
      .subscribe((tick) => this.#accept(tick));
  }

  mark(): DayMark | null {
    return this.#latest.toMark(this.#symbol) ?? this.#storedMark;
  }

  /** For showing only: outside trading hours it may be a cached price. */
  lastPrice(): LastPrice | null {
    const mark = this.mark();
    if (!mark || (this.#ignored?.seenAt ?? 0) > mark.seenAt) return this.#ignored;
    return { pricePaise: mark.lastPaise, seenAt: mark.seenAt };
  }

  band(): PriceBand | null {
    return this.#latest.band ?? this.#context.bands.of(this.#symbol);
  }

  needsBars(): boolean {
    return this.actors.some(({ position }) => barsNeededBy(position.strategy) > 0);
  }

  noteIgnored({ pricePaise, tradedAt }: Tick): void {
    const wasTradingDay =
      tradedAt > 0 && this.#context.calendar.sessionOn(istDay(tradedAt)) !== null;
    if (wasTradingDay) this.#ignored = { pricePaise, seenAt: tradedAt };
  }

  noteGap(): void {
    this.isInGap = true;
    this.inlet.next(GAP);
  }

  /** The instruments list or the daily candles have changed. */
  refresh(): void {
    const { instruments, ledger, calendar, clock } = this.#context;
    this.instrument = instruments.find(this.#symbol);
    this.calm.clear();
    const session = calendar.sessionAt(clock.now());
    const hasOpened = session?.day === this.#latest.day && !this.#wait;
    const opening = hasOpened ? this.#openingOf(this.#latest, session) : null;
    ledger.batch(() => {
      for (const actor of this.actors) {
        const isLate = opening?.candleChange && actor.position.settledOn === opening.day;
        actor.send(isLate ? { type: 'opening', at: clock.now(), opening } : { type: 'refresh' });
      }
    });
  }

  stop(): void {
    this.#running.unsubscribe();
    this.#wait?.timeout.unsubscribe();
    this.#wait = null;
  }

  #accept(tick: Tick): void {
    const { calendar, clock } = this.#context;
    const at = clock.now();
    const session = calendar.sessionAt(at);
    // A print may be confirmed after the bell, and some shares stop trading before the rest.
    if (!session || calendar.phaseAt(at, this.instrument?.hasClosingAuction) !== 'open') return;
    const isNewDay = this.#latest.day !== session.day;
    const gap = this.isInGap || isNewDay ? this.#gapOver(tick, session, at) : null;
    this.isInGap = false;
    this.#latest.note(tick, session.day, at);
    if (gap) this.calm.clear();
    if (this.calm.holds(tick.pricePaise)) return;
    this.calm.widen(tick.pricePaise);
    this.#deliver(tick, session, gap);
  }

  #deliver(tick: Tick, session: TradingSession, gap: GapMessage | null): void {
    const at = this.#latest.seenAt;
    const price: PriceMessage = { type: 'price', at, pricePaise: tick.pricePaise };
    this.#context.ledger.batch(() => {
      let isAnyUnsettled = false;
      for (const actor of this.actors) {
        if (actor.position.settledOn !== session.day) isAnyUnsettled = true;
        else {
          if (gap) actor.send(gap);
          actor.send(price);
        }
      }
      if (isAnyUnsettled) this.#holdBack(tick, session, gap ? [gap, price] : [price]);
    });
  }

  #gapOver({ pricePaise, dayLowPaise }: Tick, { day }: TradingSession, at: number): GapMessage {
    const before = this.mark();
    const lowBeforePaise = before?.day === day ? before.lowPaise : null;
    return { type: 'gap_over', at, pricePaise, dayLowPaise, lowBeforePaise };
  }

  /** Positions from an earlier day get no price until corporate actions are settled. */
  #holdBack(tick: Tick, session: TradingSession, messages: Wait['heldBack']): void {
    const { candles, clock } = this.#context;
    this.calm.clear();
    if (this.#wait) {
      if (this.#wait.heldBack.push(...messages) > MAX_HELD_BACK) this.#settle();
      return;
    }
    const timeout = clock.schedule(() => this.#settle(), CANDLE_WAIT_MS);
    this.#wait = { firstTick: tick, session, heldBack: messages, timeout };
    if (candles.hasToday(this.#symbol)) this.#settle();
    else {
      const isUrgent = this.actors.some(
        ({ position }) => tick.pricePaise <= (position.stopPaise ?? 0),
      );
      void candles.refresh(this.#symbol, this.needsBars(), isUrgent).then(() => this.#settle());
    }
  }

  #settle(): void {
    const { candles, clock, ledger } = this.#context;
    const wait = this.#wait;
    if (!wait) return;
    this.#wait = null;
    wait.timeout.unsubscribe();
    const opening = this.#openingOf(wait.firstTick, wait.session);
    ledger.batch(() => {
      for (const actor of this.actors) {
        if (actor.position.settledOn === opening.day) continue;
        actor.send({ type: 'opening', at: clock.now(), opening });
        if (actor.position.settledOn !== opening.day) continue;
        for (const message of wait.heldBack) actor.send(message);
      }
    });
    if (!candles.hasToday(this.#symbol)) candles.reportMissing();
  }

  #openingOf(tick: Tick | LatestTrade, { day, opensAt }: TradingSession): Opening {
    const { store, calendar, clock, candles } = this.#context;
    const stored = store.prices.candles(this.#symbol);
    return {
      day,
      pricePaise: tick.pricePaise,
      previousClosePaise: tick.previousClosePaise,
      band: clock.now() - opensAt < BAND_IS_FIXED_FOR_MS ? this.band() : null,
      previousSession: calendar.sessionBefore(day),
      lastSeen: store.prices.markUpTo(this.#symbol, addDays(day, -1)),
      bars: stored && candles.hasToday(this.#symbol) ? stored.bars : [],
      candleChange: stored?.change ?? null,
    };
  }
}
