import type { Tick } from '@stalkmarket/core';
import type { MonoTypeOperatorFunction } from 'rxjs';
import { operatorOf, Stage } from '../stage.ts';

/** Stands in one share's ticks where the feed was interrupted. */
export const GAP = 'gap';
export type TickOrGap = Tick | typeof GAP;

/**
 * After a gap, drops trades older than the newest seen before it. At other times an older stamp is
 * let through, since real feeds step back a second or two dozens of times a day.
 */
export function notReplayed(): MonoTypeOperatorFunction<TickOrGap> {
  return operatorOf((out) => new ReplayGuard(out));
}

class ReplayGuard extends Stage<TickOrGap, TickOrGap> {
  #lastTradedAt = 0;
  #isAfterGap = false;

  protected take(tick: TickOrGap): void {
    if (tick !== GAP) {
      if (this.#isAfterGap && tick.tradedAt < this.#lastTradedAt) return;
      this.#lastTradedAt = tick.tradedAt;
    }
    this.#isAfterGap = tick === GAP;
    this.out.next(tick);
  }
}
