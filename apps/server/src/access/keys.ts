import type { ApiKeyView, Scope } from '@stalkmarket/contract';
import { ADMIN, Refusal, toIso, type Clock } from '@stalkmarket/core';
import type { ApiKey, Store } from '@stalkmarket/store';
import { requireScope, type Caller } from './caller.ts';
import { hashOf, newSecret } from './secrets.ts';

/** The admin's own key has a fixed id, so that a new one replaces it. */
const ADMIN_KEY_ID = 'admin';
const SHORTEST_ADMIN_KEY = 32;
const MAX_KEYS_PER_USER = 50;

export type NewKey = ApiKeyView & { api_key: string };

/** @throws Refusal if it is set and would not do. */
export function adminKeyIn(env: Readonly<Record<string, string | undefined>>): string | null {
  const key = env.STALKMARKET_ADMIN_KEY?.trim();
  if (!key) return null;
  if (key.length >= SHORTEST_ADMIN_KEY && /^[ -~]+$/.test(key)) return key;
  throw new Refusal(
    'invalid',
    `STALKMARKET_ADMIN_KEY must be ${SHORTEST_ADMIN_KEY} or more ASCII characters. \`openssl rand -hex 32\` makes one. Or unset it, and one is made for you.`,
  );
}

/** API keys. While the environment gives the admin's key, a stored one does not count. */
export class Keys {
  readonly #store: Store;
  readonly #clock: Clock;
  readonly #givenHash: string | null;

  constructor(store: Store, clock: Clock, givenAdminKey: string | null) {
    this.#store = store;
    this.#clock = clock;
    this.#givenHash = givenAdminKey && hashOf(givenAdminKey);
  }

  callerOf(secret: string): Caller | null {
    const hash = hashOf(secret);
    if (hash === this.#givenHash) {
      return { user: ADMIN, scope: 'admin', id: ADMIN_KEY_ID, isLive: () => true };
    }
    const { credentials } = this.#store;
    const key = credentials.keyByHash(hash);
    if (!key || !this.#counts(key)) return null;
    const isLive = (): boolean => credentials.keyByHash(hash) !== undefined;
    return { user: key.user, scope: key.scope, id: key.id, isLive };
  }

  /** Null if the admin has a key already. */
  ensureAdminKey(): string | null {
    const exists = this.#of(ADMIN).some(({ id }) => id === ADMIN_KEY_ID);
    return exists || this.#givenHash !== null ? null : this.replaceAdminKey();
  }

  replaceAdminKey(): string {
    return this.issue(ADMIN, 'Admin key', 'admin', ADMIN_KEY_ID).api_key;
  }

  list(user: string): ApiKeyView[] {
    return this.#of(user).map(keyView);
  }

  create(caller: Caller, { name, scope }: { name: string; scope: Scope }): NewKey {
    requireScope(caller, scope, 'Making such a key');
    if (this.#of(caller.user).length >= MAX_KEYS_PER_USER) {
      throw new Refusal('conflict', `You have ${MAX_KEYS_PER_USER} keys. Revoke one first.`);
    }
    return this.issue(caller.user, name, scope);
  }

  /** Asks for no right: that is for whoever calls it to check. */
  issue(user: string, name: string, scope: Scope, id = this.#store.newId()): NewKey {
    const secret = newSecret('smk');
    const key = { id, user, name, scope, hash: hashOf(secret), createdAt: this.#clock.now() };
    this.#store.credentials.saveKey(key);
    return { ...keyView(key), api_key: secret };
  }

  revoke(caller: Caller, id: string): void {
    const key = this.#of(caller.user).find((one) => one.id === id);
    if (!key) throw new Refusal('not_found', 'You have no such key.');
    requireScope(caller, key.scope, 'Revoking this key');
    this.#store.credentials.removeKey(id);
  }

  #of(user: string): ApiKey[] {
    return this.#store.credentials.keysOf(user).filter((key) => this.#counts(key));
  }

  #counts({ id }: ApiKey): boolean {
    return id !== ADMIN_KEY_ID || this.#givenHash === null;
  }
}

function keyView({ id, name, scope, createdAt }: ApiKey): ApiKeyView {
  return { id, name, scope, created_at: toIso(createdAt) };
}
