import { countOf, paise, USUAL_TICK_PAISE, type EpochMs, type Paise } from '@stalkmarket/core';
import type { PriceFile } from '@stalkmarket/files';

export interface Row {
  readonly at: EpochMs;
  readonly pricePaise: Paise;
}

export interface Survey {
  readonly firstPaise: Paise;
  readonly count: number;
  /** The usual tick, unless some price lies between two of them. */
  readonly tickPaise: Paise;
}

/** A bar plays as it does in a backtest: open, the far extreme, the near one, close. */
export async function* rowsOf(prices: PriceFile): AsyncGenerator<Row> {
  for await (const bars of prices) {
    for (const { at, isTick, openPaise, highPaise, lowPaise, closePaise } of bars) {
      const extremes = closePaise >= openPaise ? [lowPaise, highPaise] : [highPaise, lowPaise];
      const played = isTick ? [closePaise] : [openPaise, ...extremes, closePaise];
      for (const pricePaise of played) yield { at, pricePaise };
    }
  }
}

/** Reads the file through once, and warns of the rows that will not be played. */
export async function survey(prices: PriceFile): Promise<Survey> {
  const found = { firstPaise: paise(0), count: 0, tickPaise: USUAL_TICK_PAISE };
  for await (const { pricePaise } of rowsOf(prices)) {
    if (found.count++ === 0) found.firstPaise = pricePaise;
    if (pricePaise % found.tickPaise !== 0) found.tickPaise = paise(1);
  }
  for (const { reason, count } of prices.skipped) {
    process.stderr.write(`Left out ${countOf(count, 'row')}: ${reason}\n`);
  }
  return found;
}
