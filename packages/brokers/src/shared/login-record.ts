import { createHash } from 'node:crypto';
import { messageOf, type EpochMs } from '@stalkmarket/core';
import * as v from 'valibot';
import type { BrokerDeps } from './account.ts';

export type Tokens = Readonly<Record<string, string>>;

export interface Login<Held extends Tokens> {
  readonly tokens: Held;
  readonly expiresAt: EpochMs;
}

/** What is stored of one account's login. A disk that fails costs only the next restart a login. */
export class LoginRecord<Held extends Tokens> {
  readonly #account: string;
  readonly #deps: Pick<BrokerDeps, 'logins' | 'log'>;

  constructor(account: string, deps: Pick<BrokerDeps, 'logins' | 'log'>) {
    this.#account = account;
    this.#deps = deps;
  }

  /** Null also if the tokens are another broker's, as after an account's name is reused. */
  read(schema: v.GenericSchema<unknown, Held>): Login<Held> | null {
    const stored = this.#attempt(() => this.#deps.logins.read(this.#account));
    const tokens = v.safeParse(schema, stored?.tokens);
    return stored && tokens.success ? { tokens: tokens.output, expiresAt: stored.expiresAt } : null;
  }

  write(login: Login<Tokens>): void {
    this.#attempt(() => this.#deps.logins.write(this.#account, login));
  }

  forget(): void {
    this.#attempt(() => this.#deps.logins.forget(this.#account));
  }

  /** So that a service which keeps restarting does not lock the account with a wrong PIN. */
  noteRejected(credentials: readonly string[]): void {
    this.write({ tokens: { rejected: fingerprintOf(credentials) }, expiresAt: 0 });
  }

  wereRejected(credentials: readonly string[]): boolean {
    const stored = this.#attempt(() => this.#deps.logins.read(this.#account));
    return stored?.tokens.rejected === fingerprintOf(credentials);
  }

  #attempt<Value>(work: () => Value): Value | null {
    try {
      return work();
    } catch (error) {
      const fields = { account: this.#account, cause: messageOf(error) };
      this.#deps.log.warn('The stored login is out of reach', fields);
      return null;
    }
  }
}

function fingerprintOf(credentials: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(credentials)).digest('hex');
}
