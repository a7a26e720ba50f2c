import { canonicalSymbol } from '@stalkmarket/core';

/** For a list that gives the series in a field of its own, whether or not the symbol also ends in it. */
export function symbolInSeries(tradingSymbol: string, series: string): string {
  const isSpeltOut = series === '' || tradingSymbol.endsWith(`-${series}`);
  return canonicalSymbol(isSpeltOut ? tradingSymbol : `${tradingSymbol}-${series}`);
}
