import type { BacktestResult } from '@stalkmarket/contract';
import { istDay, toIso, toRupees, type EpochMs, type Paise } from '@stalkmarket/core';

export interface Point {
  readonly at: EpochMs;
  readonly pricePaise: Paise;
}

export function datedPrice({ at, pricePaise }: Point): BacktestResult['entry'] {
  return { date: istDay(at), at: toIso(at), price: toRupees(pricePaise) };
}

/** To two decimals, and never negative zero. */
export function roundedPct(pct: number): number {
  return Math.round(pct * 100) / 100 + 0;
}
