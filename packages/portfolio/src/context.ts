import type { AccountConfig, InstrumentLists } from '@stalkmarket/brokers';
import type { Mode } from '@stalkmarket/contract';
import type { Broker, Calendar, Clock, Log, Network, PriceFeed } from '@stalkmarket/core';
import type { Engine } from '@stalkmarket/engine';
import type { Notifier } from '@stalkmarket/notify';
import type { Executor } from '@stalkmarket/orders';
import type { Store } from '@stalkmarket/store';

/** The running parts that use cases act on. */
export interface Context {
  readonly version: string;
  readonly mode: Mode;
  readonly store: Store;
  readonly clock: Clock;
  readonly calendar: Calendar;
  readonly network: Network;
  readonly log: Log;
  readonly accountConfigs: readonly AccountConfig[];
  /** Answers with the caller's IP address. */
  readonly ipEchoUrl: string | null;
  readonly brokers: readonly Broker[];
  /** The accounts that give prices, in order of preference. */
  readonly priceSources: readonly Broker[];
  readonly instruments: InstrumentLists;
  readonly feed: PriceFeed;
  readonly engine: Engine;
  readonly executor: Executor;
  readonly notifier: Notifier;
}
