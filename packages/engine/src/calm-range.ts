import type { Paise } from '@stalkmarket/core';

/**
 * The prices of one share that are known to change none of its positions. Every rule acts only
 * above some price or under some price, so whatever lies between two that did nothing does nothing.
 * Most ticks do, and waking no actor for them is what lets a Pi carry 20,000 positions.
 */
export class CalmRange {
  #lowPaise = Infinity;
  #highPaise = 0;

  holds(pricePaise: Paise): boolean {
    return pricePaise >= this.#lowPaise && pricePaise <= this.#highPaise;
  }

  /** Call it before the price is delivered: a change that it causes then clears the range. */
  widen(pricePaise: Paise): void {
    this.#lowPaise = Math.min(this.#lowPaise, pricePaise);
    this.#highPaise = Math.max(this.#highPaise, pricePaise);
  }

  clear(): void {
    this.#lowPaise = Infinity;
    this.#highPaise = 0;
  }
}
