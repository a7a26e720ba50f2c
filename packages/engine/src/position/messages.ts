import type {
  EpochMs,
  ExitPlan,
  Footing,
  IstDay,
  Paise,
  Position,
  PositionCommand,
  PositionEvent,
  Refusal,
} from '@stalkmarket/core';
import type { Opening } from '../opening/judge-opening.ts';

/** A price that has passed every gate. */
export interface PriceMessage {
  readonly type: 'price';
  readonly at: EpochMs;
  readonly pricePaise: Paise;
}

/** Comes just before the first price after a stretch in which prices were not seen. */
export interface GapMessage {
  readonly type: 'gap_over';
  readonly at: EpochMs;
  readonly pricePaise: Paise;
  readonly dayLowPaise: Paise | null;
  /** The day's low when the gap began; null if nothing had been seen today. */
  readonly lowBeforePaise: Paise | null;
}

export interface CommandMessage {
  readonly type: 'command';
  readonly at: EpochMs;
  /** Today until the close, then the next trading day. */
  readonly tradingDay: IstDay;
  readonly command: PositionCommand;
}

export type PositionMessage =
  | PriceMessage
  | GapMessage
  | CommandMessage
  | { readonly type: 'opening'; readonly at: EpochMs; readonly opening: Opening }
  /** The tick size or the daily bars have changed. */
  | { readonly type: 'refresh' };

/** A position's new state and the events that explain it. They are committed together. */
export interface Change {
  readonly position: Position;
  readonly events: readonly PositionEvent[];
  /** Only the highest price has risen, which can be stored at leisure. */
  readonly isNewHighOnly?: true;
  /** Set when a command was turned down; the position is then as it was. */
  readonly refusal?: Refusal;
}

/** What a position's actor may ask of the world. */
export interface Surroundings {
  footingOf(position: Position): Footing;
  planFor(position: Position): ExitPlan;
}
