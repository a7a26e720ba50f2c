import type { Clock, Log } from '@stalkmarket/core';
import type { Notifier, TelegramClient } from '@stalkmarket/notify';
import type { Portfolio } from '@stalkmarket/portfolio';
import type { Store } from '@stalkmarket/store';

export interface Deps {
  readonly portfolio: Portfolio;
  readonly notifier: Notifier;
  readonly store: Store;
  readonly clock: Clock;
  readonly log: Log;
  readonly client: TelegramClient;
  /** Fires when the bot is told to stop. */
  readonly signal: AbortSignal;
}
