import { setMaxListeners } from 'node:events';
import type { TelegramLink } from '@stalkmarket/contract';
import { Refusal, toIso } from '@stalkmarket/core';
import { TelegramClient, type Notifier, type NotifierParts } from '@stalkmarket/notify';
import type { Portfolio } from '@stalkmarket/portfolio';
import { Dispatcher } from './dispatcher.ts';
import { LinkCodes } from './link-codes.ts';
import { Poller } from './poller.ts';
import { Profile } from './profile.ts';

export interface BotParts extends NotifierParts {
  readonly portfolio: Portfolio;
  readonly notifier: Notifier;
}

/** Takes commands and button presses from Telegram. With no bot token it does nothing. */
export class TelegramBot {
  readonly #parts: BotParts;
  readonly #client: TelegramClient | null;
  readonly #codes: LinkCodes;
  readonly #profile = new Profile();
  readonly #stopping = new AbortController();
  #dispatcher: Dispatcher | null = null;

  constructor(parts: BotParts) {
    this.#parts = parts;
    this.#client = TelegramClient.from(parts.config, parts.network);
    this.#codes = new LinkCodes(parts);
    setMaxListeners(0, this.#stopping.signal);
  }

  /** Returns at once, whatever state Telegram is in. */
  start(): void {
    if (!this.#client) return;
    const deps = {
      ...this.#parts,
      client: this.#client,
      codes: this.#codes,
      profile: this.#profile,
      signal: this.#stopping.signal,
    };
    const dispatcher = (this.#dispatcher = new Dispatcher(deps));
    void new Poller(deps, (update) => dispatcher.take(update)).run();
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await this.#dispatcher?.finish();
  }

  /** A one-time code that links whichever chat sends it to this user. */
  linkCode(user: string): TelegramLink {
    if (!this.#client) {
      throw new Refusal(
        'conflict',
        'Telegram is not set up: the config has no telegram.bot_token.',
      );
    }
    const { code, expiresAt } = this.#codes.issue(user);
    const { username } = this.#profile;
    const url = username && `https://t.me/${username}?start=${code}`;
    return { code, url, expires_at: toIso(expiresAt) };
  }

  withdrawCode(user: string): void {
    this.#codes.useUp(user);
  }
}
