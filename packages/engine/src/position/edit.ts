import {
  candidateAt,
  eventAbout,
  ruleFor,
  type EpochMs,
  type Paise,
  type Position,
  type PositionTerms,
} from '@stalkmarket/core';
import type { Change, Surroundings } from './messages.ts';

/**
 * The stop moves to where the new rule would have it by now, which is the one way an owner lowers
 * it. An edit that leaves the rule's level alone, such as a new target, leaves the stop alone.
 */
export function edit(
  before: Position,
  terms: Partial<PositionTerms>,
  at: EpochMs,
  surroundings: Surroundings,
): Change {
  const edited = { ...before, ...terms, toldNotArmed: false };
  const levelOf = (position: Position): Paise | null =>
    position.highestPaise &&
    candidateAt(
      ruleFor(position.strategy, surroundings.footingOf(position)),
      position,
      position.highestPaise,
    );
  const level = before.stopPaise === null || before.hit || before.hold ? null : levelOf(edited);
  const moves = level !== null && level !== levelOf(before);
  const position = moves
    ? { ...edited, stopPaise: level, stopMovedAt: at, toldNear: false }
    : edited;
  const event = eventAbout(position, at, 'POSITION_EDITED', {
    quantity: position.quantity,
    buyPricePaise: position.buyPricePaise,
    strategy: position.strategy,
    stopPricePaise: position.stopPaise,
    previousStopPricePaise: before.stopPaise,
  });
  return { position, events: [event] };
}
