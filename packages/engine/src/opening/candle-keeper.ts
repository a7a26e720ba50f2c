import {
  addDays,
  BrokerError,
  istDay,
  MAX_BARS,
  messageOf,
  MINUTE_MS,
  type Broker,
  type DailyBar,
  type EpochMs,
} from '@stalkmarket/core';
import type { StoredCandles } from '@stalkmarket/store';
import { Subject, type Observable } from 'rxjs';
import type { EngineDeps } from '../deps.ts';
import { findCandleChange } from './factors.ts';

/** Brokers rescale their candles by about 08:00 on an ex-date, so they are read from 08:30. */
const BEFORE_THE_OPEN_MS = 45 * MINUTE_MS;
const RETRY_AFTER_MS = 5 * MINUTE_MS;
/** Enough to notice a corporate action, for shares whose strategies need no bars. */
const FEW_BARS = 10;
const NO_CANDLES = { key: 'candles' };

interface Wish {
  depth: number;
  readonly done: PromiseWithResolvers<void>;
}

/** Fetches each tracked share's daily candles once a day, one share at a time, and stores them. */
export class CandleKeeper {
  readonly #deps: EngineDeps;
  readonly #wishes = new Map<string, Wish>();
  readonly #urgent = new Set<string>();
  /** Spares reading every share's candles from disk each minute. */
  readonly #fetched = new Map<string, Pick<StoredCandles, 'fetchedAt' | 'depth'>>();
  readonly #failedAt = new Map<string, EpochMs>();
  readonly #stored$ = new Subject<string>();
  #lastProblem = 'no account is logged in';
  #isFetching = false;
  #isStopped = false;

  /** The symbol whose candles have just been stored. */
  readonly stored$: Observable<string> = this.#stored$.asObservable();

  constructor(deps: EngineDeps) {
    this.#deps = deps;
  }

  hasToday(symbol: string): boolean {
    return this.#fetchedOf(symbol).fetchedAt >= this.#lastMorningAt();
  }

  /** Resolves once the candles are up to date, or could not be had. */
  refresh(symbol: string, forStrategy: boolean, isUrgent = false): Promise<void> {
    const depth = forStrategy ? MAX_BARS : FEW_BARS;
    const isCurrent = this.hasToday(symbol) && this.#fetchedOf(symbol).depth >= depth;
    if (isCurrent || this.#sources().length === 0) return Promise.resolve();
    const wish = this.#wishes.get(symbol) ?? { depth, done: Promise.withResolvers() };
    wish.depth = Math.max(wish.depth, depth);
    this.#wishes.set(symbol, wish);
    if (isUrgent) this.#urgent.add(symbol);
    if (!this.#isFetching) void this.#fetchAll();
    return wish.done.promise;
  }

  /** The same for a routine sweep, which leaves a share alone for a while after a failure. */
  refreshInTime(symbol: string, forStrategy: boolean): void {
    const sinceFailureMs = this.#deps.clock.now() - (this.#failedAt.get(symbol) ?? 0);
    if (Math.abs(sinceFailureMs) >= RETRY_AFTER_MS) void this.refresh(symbol, forStrategy);
  }

  reportMissing(): void {
    this.#deps.store.faults.raise(
      NO_CANDLES,
      `Today's daily candles did not come in time (${this.#lastProblem}). Splits and bonuses are ` +
        "being judged by the feed's previous close and the size of the gap alone.",
    );
  }

  forget(symbol: string): void {
    this.#fetched.delete(symbol);
    this.#failedAt.delete(symbol);
  }

  stop(): void {
    this.#isStopped = true;
  }

  async #fetchAll(): Promise<void> {
    this.#isFetching = true;
    while (!this.#isStopped) {
      const symbol = this.#urgent.values().next().value ?? this.#wishes.keys().next().value;
      const wish = symbol === undefined ? undefined : this.#wishes.get(symbol);
      if (symbol === undefined || !wish) break;
      const { depth } = wish;
      const isStored = await this.#fetch(symbol, depth);
      if (isStored && wish.depth > depth) continue;
      if (!isStored) this.#failedAt.set(symbol, this.#deps.clock.now());
      this.#wishes.delete(symbol);
      this.#urgent.delete(symbol);
      wish.done.resolve();
    }
    this.#isFetching = false;
  }

  async #fetch(symbol: string, depth: number): Promise<boolean> {
    const { clock, calendar, log } = this.#deps;
    const now = clock.now();
    const today = istDay(now);
    const toDay = now >= (calendar.sessionAt(now)?.endsAt ?? 0) ? today : addDays(today, -1);
    // Five trading days take seven, and holidays take some more.
    const fromDay = addDays(toDay, -Math.ceil(depth * 1.6));
    for (const source of this.#sources()) {
      try {
        const bars = await source.dailyBars(symbol, fromDay, toDay);
        if (this.#isStopped) return false;
        if (bars.length === 0)
          throw new BrokerError('unknown', `${source.label} has none for ${symbol}`);
        this.#store(symbol, source, depth, bars.filter(({ day }) => day <= toDay).slice(-depth));
        return true;
      } catch (error) {
        this.#lastProblem = messageOf(error);
        log.debug('Daily candles could not be had', { symbol, problem: this.#lastProblem });
      }
    }
    return false;
  }

  #store(symbol: string, { kind }: Broker, depth: number, bars: readonly DailyBar[]): void {
    const { clock, calendar, store } = this.#deps;
    const fetchedAt = clock.now();
    const before = store.prices.candles(symbol);
    // One broker's candles may be adjusted where another's are not.
    const found =
      before?.source === kind
        ? findCandleChange(before.bars, bars, calendar.tradingDayAt(fetchedAt))
        : null;
    const change = found ?? before?.change ?? null;
    store.prices.saveCandles({ symbol, source: kind, fetchedAt, depth, bars, change });
    this.#fetched.set(symbol, { fetchedAt, depth });
    if (this.#wishes.size === 1) store.faults.clear(NO_CANDLES, 'Daily candles are coming again.');
    this.#stored$.next(symbol);
  }

  #sources(): Broker[] {
    return this.#deps.brokers.filter(({ session }) => session.state().loggedIn);
  }

  #fetchedOf(symbol: string): Pick<StoredCandles, 'fetchedAt' | 'depth'> {
    let fetched = this.#fetched.get(symbol);
    if (!fetched) {
      const stored = this.#deps.store.prices.candles(symbol);
      fetched = { fetchedAt: stored?.fetchedAt ?? 0, depth: stored?.depth ?? 0 };
      this.#fetched.set(symbol, fetched);
    }
    return fetched;
  }

  #lastMorningAt(): EpochMs {
    const { clock, calendar } = this.#deps;
    const now = clock.now();
    const today = calendar.sessionAt(now);
    const hasBegun = today && now >= today.opensAt - BEFORE_THE_OPEN_MS;
    return (hasBegun ? today : calendar.sessionBefore(istDay(now))).opensAt - BEFORE_THE_OPEN_MS;
  }
}
