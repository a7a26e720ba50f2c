import type { Tick } from '@stalkmarket/core';
import { defer, filter, type MonoTypeOperatorFunction } from 'rxjs';

/** Stands in one share's ticks where the feed was interrupted. */
export const GAP = 'gap';
export type TickOrGap = Tick | typeof GAP;

/**
 * After a gap, drops trades older than the newest seen before it. At other times an older stamp is
 * let through, since real feeds step back a second or two dozens of times a day.
 */
export function notReplayed(): MonoTypeOperatorFunction<TickOrGap> {
  return (ticks$) =>
    defer(() => {
      let lastTradedAt = 0;
      let isAfterGap = false;
      return ticks$.pipe(
        filter((tick) => {
          if (tick === GAP) return (isAfterGap = true);
          if (isAfterGap && tick.tradedAt < lastTradedAt) return false;
          isAfterGap = false;
          lastTradedAt = tick.tradedAt;
          return true;
        }),
      );
    });
}
