import {
  istDay,
  MINUTE_MS,
  movedByPct,
  paise,
  type Adjustment,
  type CandleChange,
  type DailyBar,
  type DayMark,
  type IstDay,
  type Paise,
  type Position,
  type PriceBand,
  type TradingSession,
} from '@stalkmarket/core';
import type { DatedAdjustment } from '../position/adjust.ts';
import { adjustmentFor, isNear } from './factors.ts';

/** The widest fixed price band is 20%, so no ordinary day opens further down than this. */
const UNBELIEVABLE_DROP_PCT = 20;
/** The official close is an average or an auction, and can lie this far from the last trade. */
const CLOSE_TOLERANCE = 0.03;
const SEEN_AT_THE_CLOSE_MS = 5 * MINUTE_MS;

/** Everything known about a share at its first price of the day. */
export interface Opening {
  readonly day: IstDay;
  readonly pricePaise: Paise;
  readonly previousClosePaise: Paise | null;
  /** Only a band from around the open: later, a falling stock's band slides down with it. */
  readonly band: PriceBand | null;
  readonly previousSession: TradingSession;
  /** The last day before this on which the service saw the share. */
  readonly lastSeen: DayMark | null;
  /** Fetched this morning; empty if that could not be done. */
  readonly bars: readonly DailyBar[];
  readonly candleChange: CandleChange | null;
}

type Found = Omit<DatedAdjustment, 'day'>;

export type OpeningVerdict =
  /** With `holdUnderPaise`, the factor leaves a drop from that price unexplained. */
  | ({ readonly type: 'adjust'; readonly holdUnderPaise?: Paise } & Found)
  | { readonly type: 'hold'; readonly referencePaise: Paise }
  | { readonly type: 'go_on' };

/** Tells a corporate action from a fall. The size of the gap alone cannot. */
export function judgeOpening(position: Position, opening: Opening): OpeningVerdict {
  const { pricePaise } = opening;
  if (position.adjustedOn === opening.day) {
    // The owner adjusted it ahead of the open, perhaps by too little.
    const stopPaise = position.settledOn === opening.day ? null : position.stopPaise;
    const isDoubtful = stopPaise !== null && isFarUnder(pricePaise, stopPaise);
    return isDoubtful ? { type: 'hold', referencePaise: stopPaise } : { type: 'go_on' };
  }
  if (position.settledOn === opening.day) {
    const late = isUntouchedOn(position, opening.day) ? fromCandles(position, opening) : null;
    return late ? { type: 'adjust', ...late } : { type: 'go_on' };
  }
  // What was seen before this position's prices were last settled says nothing about them.
  const seen = opening.lastSeen;
  const known = { ...opening, lastSeen: seen && seen.day >= position.settledOn ? seen : null };
  const found = fromOwner(position, known) ?? fromCandles(position, known) ?? fromFeed(known);
  if (found) {
    const lastPaise = known.lastSeen?.lastPaise ?? position.stopPaise ?? 0;
    const scaledPaise = paise(Math.round(lastPaise * found.factor));
    return {
      type: 'adjust',
      ...found,
      ...(isFarUnder(pricePaise, scaledPaise) && { holdUnderPaise: scaledPaise }),
    };
  }
  const referencePaise = position.hold ? null : unexplainedDropFrom(known);
  return referencePaise === null ? { type: 'go_on' } : { type: 'hold', referencePaise };
}

/** Late candles can be used only while nothing in the position is in today's prices. */
function isUntouchedOn(position: Position, day: IstDay): boolean {
  return !position.hit && istDay(position.stopMovedAt ?? position.createdAt) < day;
}

function fromOwner({ plannedAdjustment }: Position, { day }: Opening): Found | null {
  if (!plannedAdjustment || plannedAdjustment.exDay > day) return null;
  const { factor, changesQuantity } = plannedAdjustment;
  return { factor, changesQuantity, source: 'owner' };
}

function fromCandles(position: Position, opening: Opening): Found | null {
  const { candleChange: change, lastSeen, bars } = opening;
  if (!change || change.foundOn > opening.day) return null;
  if (change.foundOn <= position.settledOn && change.foundOn !== opening.day) return null;
  if (position.adjustedOn !== null && position.adjustedOn > change.throughDay) return null;
  // Brokers can be days late. By then the position may have lived in the new prices.
  const bar = bars.find(({ day }) => day === lastSeen?.day);
  const hasSeenNewPrices =
    lastSeen &&
    bar &&
    spans(bar, lastSeen.lastPaise) &&
    !spans(bar, lastSeen.lastPaise * change.factor);
  if (hasSeenNewPrices && !position.hold) return null;
  return { ...adjustmentFor(change.factor), source: 'candles' };
}

function fromFeed(opening: Opening): Found | null {
  const { previousClosePaise, band, pricePaise } = opening;
  const close = closeSeen(opening);
  if (!close) return null;
  const resetTo = (basePaise: number): Adjustment => adjustmentFor(basePaise / close.closePaise);
  if (
    previousClosePaise !== null &&
    !isNear(previousClosePaise, close.closePaise, CLOSE_TOLERANCE) &&
    !spans(close, previousClosePaise)
  ) {
    return { ...resetTo(previousClosePaise), source: 'previous_close' };
  }
  if (!band) return null;
  const range = { lowPaise: band.lowerPaise, highPaise: band.upperPaise };
  const middlePaise = (band.lowerPaise + band.upperPaise) / 2;
  const isReset =
    spans(range, pricePaise) &&
    !spans(range, close.closePaise) &&
    !isNear(middlePaise, close.closePaise, CLOSE_TOLERANCE);
  return isReset ? { ...resetTo(middlePaise), source: 'price_band' } : null;
}

/** The last session as the service saw it: by its candle, unless its own prices tell otherwise. */
function closeSeen({
  lastSeen,
  previousSession,
  bars,
}: Opening): Omit<DailyBar, 'openPaise'> | null {
  const bar = bars.find(({ day }) => day === previousSession.day) ?? null;
  if (!lastSeen || lastSeen.seenAt < previousSession.closesAt - SEEN_AT_THE_CLOSE_MS) return bar;
  const { day, lastPaise, lowPaise, highPaise } = lastSeen;
  if (bar && spans(bar, lastPaise)) return bar;
  return {
    day,
    closePaise: lastPaise,
    lowPaise: lowPaise ?? lastPaise,
    highPaise: highPaise ?? lastPaise,
  };
}

function unexplainedDropFrom(opening: Opening): Paise | null {
  const { pricePaise, previousClosePaise, lastSeen } = opening;
  if (previousClosePaise !== null && isFarUnder(pricePaise, previousClosePaise)) {
    return previousClosePaise;
  }
  if (!lastSeen || !isFarUnder(pricePaise, lastSeen.lastPaise)) return null;
  return candlesShowAFall(opening, lastSeen) ? null : lastSeen.lastPaise;
}

/** True if the candles agree with what was seen, and lead from there to here with no big gap. */
function candlesShowAFall({ bars, pricePaise }: Opening, lastSeen: DayMark): boolean {
  const since = bars.filter(({ day }) => day >= lastSeen.day);
  const first = since[0];
  if (first?.day !== lastSeen.day || !spans(first, lastSeen.lastPaise)) return false;
  return since.every(
    (bar, index) => !isFarUnder(since[index + 1]?.openPaise ?? pricePaise, bar.closePaise),
  );
}

function isFarUnder(pricePaise: Paise, referencePaise: Paise): boolean {
  return pricePaise < movedByPct(referencePaise, -UNBELIEVABLE_DROP_PCT);
}

function spans(range: { lowPaise: Paise; highPaise: Paise }, amount: number): boolean {
  // Brokers' highs and lows differ by a hair from one another's.
  return amount >= range.lowPaise * 0.998 && amount <= range.highPaise * 1.002;
}
