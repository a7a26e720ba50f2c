import { setMaxListeners } from 'node:events';
import { SECOND_MS, type Clock, type Log, type Network } from '@stalkmarket/core';
import type { Store } from '@stalkmarket/store';
import type { NotifyConfig } from './config.ts';
import { Directory } from './directory.ts';
import type { Deps } from './outbox/deps.ts';
import { subjectOf, subjectWithoutEvent } from './outbox/draft.ts';
import { Intake } from './outbox/intake.ts';
import { Outbox } from './outbox/outbox.ts';
import { Unstored } from './outbox/unstored.ts';
import { sleepUnless } from './sleep-unless.ts';
import { TelegramClient } from './telegram/client.ts';
import { UserChannels } from './user-channels.ts';
import { UserDeliveries } from './user-deliveries.ts';

/** A message cut off on its way is sent again at the next start, so it gets a moment to land. */
const LANDING_MS = 2 * SECOND_MS;

export interface NotifierParts {
  readonly store: Store;
  readonly clock: Clock;
  readonly network: Network;
  readonly log: Log;
  readonly config: NotifyConfig;
}

/**
 * Tells users what the journal records.
 *
 *   journal ─▶ intake ─┬─ urgent, notices ──────────┬─▶ outbox ─▶ one queue per channel
 *                      └─ routine ─▶ digester ──────┘
 */
export class Notifier {
  readonly #deps: Deps;
  readonly #outbox: Outbox;
  readonly #unstored: Unstored;
  readonly #intake: Intake;
  readonly #stopping = new AbortController();

  readonly channels: UserChannels;
  readonly deliveries: UserDeliveries;

  constructor({ store, clock, network, log, config }: NotifierParts) {
    const { signal } = this.#stopping;
    setMaxListeners(0, signal);
    const deps: Deps = {
      ...{ store, clock, log },
      directory: new Directory(store, config),
      means: {
        ...{ clock, network, config, signal },
        telegram: TelegramClient.from(config, network),
        eventAt: (seq) => store.journal.read({ after: seq - 1, before: seq + 1, limit: 1 }).at(0),
      },
    };
    this.#deps = deps;
    this.#outbox = new Outbox(deps);
    this.#unstored = new Unstored(deps);
    this.#intake = new Intake(deps, this.#outbox, (event, message) => {
      void this.#unstored.send(event.user, subjectOf(event), message);
    });
    this.channels = new UserChannels(deps, this.#outbox);
    this.deliveries = new UserDeliveries(deps, this.#outbox);
  }

  start(): void {
    this.#outbox.start();
    this.#intake.start();
  }

  async stop(): Promise<void> {
    this.#intake.stop();
    void this.#outbox.stop().then(() => this.#stopping.abort());
    await sleepUnless(this.#stopping.signal, this.#deps.clock, LANDING_MS);
    this.#stopping.abort();
  }

  /** Why urgent messages are not reaching this user, if they are not. Cheap to ask. */
  undelivered(user: string): string | null {
    return this.#outbox.undelivered(user);
  }

  outboxDepth(): number {
    return this.#deps.store.deliveries.pendingCount();
  }

  /** An urgent message for when the disk refuses writes. True if any channel took it. */
  sendUnstored(user: string, text: { title: string; body: string }): Promise<boolean> {
    const subject = subjectWithoutEvent('ALERT', this.#deps.clock.now());
    return this.#unstored.send(user, subject, { ...text, urgency: 'urgent', buttons: [] });
  }
}
