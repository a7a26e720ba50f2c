import type { Broker, Calendar, Clock, Log, PositionBook } from '@stalkmarket/core';
import type { Store } from '@stalkmarket/store';
import type { ExitBook } from './exits/exit-book.ts';
import type { Halts } from './halts.ts';
import type { OrderSettings } from './settings.ts';

export interface ExecutorDeps {
  readonly store: Store;
  readonly clock: Clock;
  readonly calendar: Calendar;
  readonly log: Log;
  readonly settings: OrderSettings;
  readonly brokers: readonly Broker[];
  readonly positions: PositionBook;
}

export interface Shared extends ExecutorDeps {
  readonly exits: ExitBook;
  readonly halts: Halts;
}

export interface AccountDeps extends Shared {
  readonly broker: Broker;
}
