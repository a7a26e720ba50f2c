import { armingPrice, type Paise, type Position } from '@stalkmarket/core';
import type { Engine } from '@stalkmarket/engine';

/** The price that a position waits for. Null if it has a stop, or if the next price would set one. */
export function armsAt(
  engine: Engine,
  position: Position,
  lastPaise = engine.lastPrice(position.symbol)?.pricePaise ?? null,
): Paise | null {
  if (position.stopPaise !== null) return null;
  const pricePaise = armingPrice(engine.ruleOf(position), position);
  return pricePaise !== null && pricePaise > (lastPaise ?? position.buyPricePaise)
    ? pricePaise
    : null;
}
