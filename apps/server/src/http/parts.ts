import type { Clock, Log } from '@stalkmarket/core';
import type { Notifier } from '@stalkmarket/notify';
import type { Portfolio } from '@stalkmarket/portfolio';
import type { Store } from '@stalkmarket/store';
import type { TelegramBot } from '@stalkmarket/telegram';
import type { Access } from '../access/access.ts';
import type { Config, Env } from '../config/index.ts';
import type { Gate } from './gate.ts';
import type { Tail } from './tail/tail.ts';

export interface HttpOptions {
  readonly portfolio: Portfolio;
  readonly notifier: Notifier;
  readonly bot: TelegramBot;
  readonly store: Store;
  /** Times tokens, rate limits and heartbeats, so it must not run faster than callers' clocks. */
  readonly clock: Clock;
  readonly log: Log;
  readonly config: Config;
  readonly env: Env;
  /** Prometheus text. */
  readonly metrics: () => string;
  /** The built dashboard. It need not exist. */
  readonly webRoot: string;
}

/** Everything that a route can draw on. */
export interface Parts extends HttpOptions {
  readonly access: Access;
  readonly gate: Gate;
  readonly tail: Tail;
}
