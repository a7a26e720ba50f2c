import {
  eventAbout,
  istDay,
  statusOf,
  type EpochMs,
  type Hold,
  type Paise,
  type Position,
} from '@stalkmarket/core';
import { likelySplitFactor } from '../opening/factors.ts';
import { judgeOpening, type Opening } from '../opening/judge-opening.ts';
import { adjust } from './adjust.ts';
import type { Change, GapMessage, Surroundings } from './messages.ts';

/** Settles corporate actions before the day's first decision, and again if candles come late. */
export function onOpening(
  before: Position,
  opening: Opening,
  at: EpochMs,
  surroundings: Surroundings,
): Change | null {
  const { day, pricePaise } = opening;
  const verdict = judgeOpening(before, opening);
  const position = { ...before, settledOn: day };
  switch (verdict.type) {
    case 'adjust': {
      const { tickPaise } = surroundings.footingOf(position);
      const adjusted = adjust(position, { ...verdict, day }, tickPaise, at);
      if (verdict.holdUnderPaise === undefined) return adjusted;
      const held = putOnHold(adjusted.position, {
        at,
        pricePaise,
        referencePaise: verdict.holdUnderPaise,
      });
      return { ...held, events: [...adjusted.events, ...held.events] };
    }
    case 'hold':
      return putOnHold(position, { at, pricePaise, referencePaise: verdict.referencePaise });
    case 'go_on': {
      if (before.settledOn === day) return null;
      const unseenDays = opening.bars.filter((bar) => bar.day > before.settledOn);
      const lowest = Math.min(...unseenDays.map((bar) => bar.lowPaise)) as Paise;
      const missed =
        before.adjustedOn === day ? null : reportMissed(position, lowest, pricePaise, at);
      return missed ?? { position, events: [] };
    }
  }
}

function putOnHold(position: Position, hold: Hold): Change {
  const { at, pricePaise, referencePaise } = hold;
  const event = eventAbout(position, at, 'POSITION_HELD', {
    pricePaise,
    referencePricePaise: referencePaise,
    stopPricePaise: position.stopPaise,
    likelyFactor: likelySplitFactor(pricePaise / referencePaise),
  });
  return { position: { ...position, hold }, events: [event] };
}

export function onGapOver(position: Position, gap: GapMessage): Change | null {
  const { at, pricePaise, dayLowPaise, lowBeforePaise } = gap;
  if (dayLowPaise === null || position.stopMovedAt === null) return null;
  // A low that was there before the gap, or before the stop, shows no crossing.
  const lowIsFromTheGap =
    lowBeforePaise === null
      ? istDay(position.stopMovedAt) < istDay(at)
      : dayLowPaise < lowBeforePaise;
  return lowIsFromTheGap ? reportMissed(position, dayLowPaise, pricePaise, at) : null;
}

/** Only prices that were seen sell. One that came and went unseen is reported, once a day. */
function reportMissed(
  position: Position,
  lowPricePaise: Paise,
  pricePaise: Paise,
  at: EpochMs,
): Change | null {
  const { stopPaise } = position;
  const day = istDay(at);
  if (stopPaise === null || statusOf(position) !== 'armed') return null;
  if (lowPricePaise > stopPaise || pricePaise <= stopPaise || position.toldMissedOn === day)
    return null;
  const facts = { stopPricePaise: stopPaise, pricePaise, lowPricePaise };
  return {
    position: { ...position, toldMissedOn: day },
    events: [eventAbout(position, at, 'STOP_MISSED', facts)],
  };
}
