import {
  eventAbout,
  floorToTick,
  fromRupees,
  paise,
  toRupees,
  type Adjustment,
  type EpochMs,
  type IstDay,
  type Paise,
  type Position,
  type StopEvent,
  type StrategySettings,
} from '@stalkmarket/core';
import type { Change } from './messages.ts';

/** Keeps 30 ÷ (1/3) from coming out as 89.999… */
const ROUNDING_SLACK = 1e-6;

export interface DatedAdjustment extends Adjustment {
  readonly source: StopEvent<'POSITION_ADJUSTED'>['source'];
  readonly day: IstDay;
}

/** Puts every price of a position, and for a split or bonus its quantity, into the new terms. */
export function adjust(
  before: Position,
  { factor, changesQuantity, source, day }: DatedAdjustment,
  tickPaise: Paise,
  at: EpochMs,
): Change {
  const scale = (amount: Paise): Paise => paise(Math.max(1, Math.round(amount * factor)));
  const { stopPaise, highestPaise, hit } = before;
  const quantity = changesQuantity
    ? Math.max(1, Math.floor(before.quantity / factor + ROUNDING_SLACK))
    : before.quantity;
  const position: Position = {
    ...before,
    quantity,
    buyPricePaise: scale(before.buyPricePaise),
    strategy: scalePrices(before.strategy, scale),
    stopPaise:
      stopPaise === null ? null : floorToTick(stopPaise * factor + ROUNDING_SLACK, tickPaise),
    highestPaise: highestPaise === null ? null : scale(highestPaise),
    hit: hit && { ...hit, levelPaise: scale(hit.levelPaise), pricePaise: scale(hit.pricePaise) },
    hold: null,
    adjustedOn: day,
    plannedAdjustment: source === 'owner' ? null : before.plannedAdjustment,
    awaitsCredit: before.awaitsCredit || quantity !== before.quantity,
  };
  const event = eventAbout(position, at, 'POSITION_ADJUSTED', {
    factor,
    source,
    quantity,
    previousQuantity: before.quantity,
    quantityUnsure: changesQuantity === null,
    buyPricePaise: position.buyPricePaise,
    stopPricePaise: position.stopPaise,
    previousStopPricePaise: stopPaise,
  });
  return { position, events: [event] };
}

function scalePrices(
  settings: StrategySettings,
  scale: (amount: Paise) => Paise,
): StrategySettings {
  const scaled = (rupees: number): number => toRupees(scale(fromRupees(rupees)));
  return {
    ...settings,
    ...('stop_price' in settings && { stop_price: scaled(settings.stop_price) }),
    ...(settings.target_price !== undefined && { target_price: scaled(settings.target_price) }),
  };
}
