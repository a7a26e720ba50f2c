import { randomBytes } from 'node:crypto';
import type { Tokens } from '@stalkmarket/contract';
import { DAY_MS, MINUTE_MS, Refusal, toIso, type Clock, type Log } from '@stalkmarket/core';
import type { SignIn, Store } from '@stalkmarket/store';
import { fullScopeOf, type Caller } from './caller.ts';
import { hashOf, newSecret } from './secrets.ts';

const ACCESS_LIFE_MS = 15 * MINUTE_MS;
const REFRESH_LIFE_MS = 30 * DAY_MS;
const MAX_SIGN_INS_PER_USER = 50;
const ID_BYTES = 12;
const TOKEN = /^sm[ar]_([0-9a-f]{24})/;

/** A sign-in is one browser or phone: a chain of single-use refresh tokens and their access tokens. */
export class SignIns {
  readonly #store: Store;
  readonly #clock: Clock;
  readonly #log: Log;

  constructor(store: Store, clock: Clock, log: Log) {
    this.#store = store;
    this.#clock = clock;
    this.#log = log;
  }

  callerOf(accessToken: string): Caller | null {
    const signIn = this.#namedBy(accessToken);
    if (!signIn) return null;
    const hash = hashOf(accessToken);
    const token = signIn.accessTokens.find((one) => one.hash === hash);
    // Taken both ways, so that a clock that jumps back does not lengthen a token's life by much.
    const leftMs = token ? token.expiresAt - this.#clock.now() : 0;
    if (leftMs <= 0 || leftMs > 2 * ACCESS_LIFE_MS) return null;
    const { id, user } = signIn;
    const isLive = (): boolean => this.#namedBy(accessToken) !== null;
    return { user, scope: fullScopeOf(user), id, isLive };
  }

  start(user: string): Tokens {
    const { credentials, transactions } = this.#store;
    return transactions.run(() => {
      const unwanted = credentials
        .signInsOf(user)
        .filter((one, index) => index >= MAX_SIGN_INS_PER_USER - 1 || this.#hasLapsed(one));
      for (const { id } of unwanted) credentials.removeSignIn(id);
      return this.#renew({ id: randomBytes(ID_BYTES).toString('hex'), user, accessTokens: [] });
    });
  }

  /** A token that comes a second time has been copied, so it ends the sign-in for both holders. */
  refresh(refreshToken: string): Tokens {
    const signIn = refreshToken.startsWith('smr_') ? this.#namedBy(refreshToken) : null;
    if (signIn?.refreshHash === hashOf(refreshToken)) return this.#renew(signIn);
    if (signIn) {
      this.#store.credentials.removeSignIn(signIn.id);
      this.#log.warn('A refresh token was used twice, so its sign-in was ended', {
        user: signIn.user,
      });
    }
    throw new Refusal('unauthenticated', 'This sign-in has ended. Sign in again.');
  }

  end(token: string): void {
    const signIn = this.#namedBy(token);
    if (signIn) this.#store.credentials.removeSignIn(signIn.id);
  }

  endAllOf(user: string, exceptId?: string): void {
    const { credentials } = this.#store;
    for (const { id } of credentials.signInsOf(user))
      if (id !== exceptId) credentials.removeSignIn(id);
  }

  #renew({ id, user, accessTokens }: Pick<SignIn, 'id' | 'user' | 'accessTokens'>): Tokens {
    const now = this.#clock.now();
    const [access_token, refresh_token] = [newSecret('sma', id), newSecret('smr', id)];
    const access = { hash: hashOf(access_token), expiresAt: now + ACCESS_LIFE_MS };
    this.#store.credentials.saveSignIn({
      id,
      user,
      refreshHash: hashOf(refresh_token),
      // The one before stays good, for requests that are already on their way.
      accessTokens: [...accessTokens.slice(-1), access],
      expiresAt: now + REFRESH_LIFE_MS,
    });
    return { access_token, refresh_token, expires_at: toIso(access.expiresAt), username: user };
  }

  #namedBy(token: string): SignIn | null {
    const id = TOKEN.exec(token)?.[1];
    const signIn = id === undefined ? undefined : this.#store.credentials.signIn(id);
    return signIn && !this.#hasLapsed(signIn) ? signIn : null;
  }

  #hasLapsed({ expiresAt }: SignIn): boolean {
    return expiresAt <= this.#clock.now();
  }
}
