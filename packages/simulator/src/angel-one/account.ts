import { DAY_MS, startOfIstDay, type Clock, type EpochMs } from '@stalkmarket/core';
import type { Demat } from '../exchange/demat.ts';
import { keepLatest } from '../keep-latest.ts';
import type { SeededRandom } from '../random.ts';
import { Limits } from './limits.ts';
import { BASE32, totpAt } from '../serve/totp.ts';

const MAX_SESSIONS_KEPT = 100;

/** All can be changed at any time. From `throttlesAs` on, they are readings that are left open. */
export interface AngelOneSettings {
  /** Where orders may come from. Null accepts any address. */
  allowedIps: readonly string[] | null;
  isRateLimited: boolean;
  /** How far Angel One's clock is ahead of the exchange's when it checks a TOTP. */
  clockDriftMs: number;
  throttlesAs: 'throttled' | 'tooManyRequests' | 'throttledAsJson';
  wrongPinsUntilLocked: number;
  loginEndsOtherSessions: boolean;
  refreshOutlivesMidnight: boolean;
  /** Whether a MARKET order becomes a protected LIMIT, rather than being refused. */
  takesMarketOrders: boolean;
  salesNeedConsent: boolean;
  /** Which of a holding's figures follow today's trades. */
  holdingsFollow: 'quantity' | 'all' | 'none';
}

export interface AngelOneCredentials {
  readonly apiKey: string;
  readonly clientCode: string;
  readonly pin: string;
  readonly totpSecret: string;
}

export interface AngelOneTokens {
  readonly jwtToken: string;
  readonly refreshToken: string;
  readonly feedToken: string;
}

export type TokenState = 'live' | 'expired' | 'invalid';

/** One client code with one API app. */
export class AngelOneAccount implements AngelOneCredentials {
  readonly apiKey: string;
  readonly clientCode: string;
  readonly totpSecret: string;
  /** Set it to act out the owner changing it in the app. */
  pin: string;
  /** In a row. At `wrongPinsUntilLocked`, even the right PIN is refused. */
  wrongPins = 0;
  readonly demat: Demat;
  readonly settings: AngelOneSettings;
  readonly limits = new Limits();
  readonly #clock: Clock;
  readonly #random: SeededRandom;
  #sessions: { readonly tokens: AngelOneTokens; readonly endsAt: EpochMs }[] = [];

  constructor(
    demat: Demat,
    options: Partial<AngelOneCredentials & AngelOneSettings>,
    clock: Clock,
    random: SeededRandom,
  ) {
    const { apiKey, clientCode, pin, totpSecret, ...settings } = options;
    const digit = (): string => BASE32.charAt(random.between(0, BASE32.length - 1));
    this.apiKey = apiKey ?? random.text(8);
    this.clientCode = clientCode ?? `S${random.between(100_000, 999_999)}`;
    this.pin = pin ?? String(random.between(1000, 9999));
    this.totpSecret = totpSecret ?? Array.from({ length: 26 }, digit).join('');
    this.demat = demat;
    this.settings = {
      allowedIps: null,
      isRateLimited: true,
      clockDriftMs: 0,
      throttlesAs: 'throttled',
      wrongPinsUntilLocked: 3,
      loginEndsOtherSessions: true,
      refreshOutlivesMidnight: false,
      takesMarketOrders: false,
      salesNeedConsent: true,
      holdingsFollow: 'quantity',
      ...settings,
    };
    this.#clock = clock;
    this.#random = random;
  }

  get isLocked(): boolean {
    return this.wrongPins >= this.settings.wrongPinsUntilLocked;
  }

  /** The only code that is accepted now. */
  totp(): string {
    return totpAt(this.totpSecret, this.#clock.now() + this.settings.clockDriftMs);
  }

  /** A new session, good until midnight. */
  logIn(): AngelOneTokens {
    if (this.settings.loginEndsOtherSessions) this.expireToken();
    const tokens = {
      jwtToken: `eyJ${this.#random.text(60)}`,
      refreshToken: `eyJ${this.#random.text(60)}`,
      feedToken: `eyJ${this.#random.text(40)}`,
    };
    const endsAt = startOfIstDay(this.#clock.now()) + DAY_MS;
    keepLatest(this.#sessions, { tokens, endsAt }, MAX_SESSIONS_KEPT);
    return tokens;
  }

  /** Ends every session, as a logout does. Sockets that are open stay open. */
  expireToken(): void {
    this.#sessions = [];
  }

  stateOf(kind: keyof AngelOneTokens, text: string | undefined): TokenState {
    const session = this.#sessions.find(({ tokens }) => tokens[kind] === text);
    if (!session) return 'invalid';
    return this.#clock.now() < session.endsAt ? 'live' : 'expired';
  }
}

export type Accounts = ReadonlyMap<string, AngelOneAccount>;
