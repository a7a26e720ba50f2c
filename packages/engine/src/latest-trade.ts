import type { DayMark, EpochMs, IstDay, Paise, PriceBand, Tick } from '@stalkmarket/core';

/** What a lane remembers of its latest tick, overwritten in place: see `Tick`. */
export class LatestTrade {
  day: IstDay = '';
  seenAt: EpochMs = 0;
  pricePaise = 0 as Paise;
  dayLowPaise: Paise | null = null;
  dayHighPaise: Paise | null = null;
  previousClosePaise: Paise | null = null;
  band: PriceBand | null = null;

  note(tick: Tick, day: IstDay, seenAt: EpochMs): void {
    this.day = day;
    this.seenAt = seenAt;
    this.pricePaise = tick.pricePaise;
    this.dayLowPaise = tick.dayLowPaise;
    this.dayHighPaise = tick.dayHighPaise;
    this.previousClosePaise = tick.previousClosePaise;
    this.band = tick.band;
  }

  /** Null before the first tick. */
  toMark(symbol: string): DayMark | null {
    const { day, seenAt, pricePaise, dayLowPaise: lowPaise, dayHighPaise: highPaise } = this;
    if (day === '') return null;
    return { symbol, day, lastPaise: pricePaise, lowPaise, highPaise, seenAt };
  }
}
