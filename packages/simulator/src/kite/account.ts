import { createHash } from 'node:crypto';
import {
  istDay,
  MINUTE_MS,
  nextIstMoment,
  SECOND_MS,
  type Clock,
  type EpochMs,
} from '@stalkmarket/core';
import type { Demat } from '../exchange/demat.ts';
import { keepLatest } from '../keep-latest.ts';
import type { SeededRandom } from '../random.ts';
import { RateLimit } from '../serve/rate-limit.ts';

const TOKEN_LENGTH = 32;
const TOKENS_DIE_AT = '06:00';
const REQUEST_TOKEN_LIFE_MS = 5 * MINUTE_MS;
const MAX_UNUSED_TOKENS = 100;

/** All can be changed at any time. The last four are readings that Kite's documents leave open. */
export interface KiteSettings {
  /** The app's registered redirect address. */
  redirectUrl: string;
  /** Where orders and GTT changes may come from. Null accepts any address. */
  allowedIps: readonly string[] | null;
  /** False is the free plan: no socket, quotes or candles. */
  hasDataPlan: boolean;
  isRateLimited: boolean;
  /** Whether `quantity` in holdings has today's sales taken off. */
  holdingsNetOfSales: boolean;
  /** Whether a sale of too many shares gets an id and `REJECTED`, rather than a 400. */
  rejectsShortSaleLate: boolean;
  /** Whether deleting a GTT that has fired succeeds (and changes nothing), rather than a 400. */
  deletesFiredGtt: boolean;
  listsDeletedGtts: boolean;
}

export interface KiteCredentials {
  readonly apiKey: string;
  readonly apiSecret: string;
  readonly userId: string;
}

interface Token {
  readonly text: string;
  readonly diesAt: EpochMs;
}

/** One Kite user with one API app. */
export class KiteAccount implements KiteCredentials {
  readonly apiKey: string;
  readonly apiSecret: string;
  readonly userId: string;
  readonly demat: Demat;
  readonly settings: KiteSettings;
  readonly limits = {
    quotes: new RateLimit(1, SECOND_MS),
    candles: new RateLimit(3, SECOND_MS),
    other: new RateLimit(10, SECOND_MS),
    orders: new RateLimit(10, SECOND_MS),
    ordersAMinute: new RateLimit(400, MINUTE_MS),
  };
  readonly #clock: Clock;
  readonly #random: SeededRandom;
  readonly #tpinRequests: { id: string; quantities: Map<string, number> | undefined }[] = [];
  #requestTokens: Token[] = [];
  #accessToken: Token | null = null;
  #orders = { day: '', count: 0 };

  constructor(
    demat: Demat,
    options: Partial<KiteCredentials & KiteSettings>,
    clock: Clock,
    random: SeededRandom,
  ) {
    const { apiKey, apiSecret, userId, ...settings } = options;
    this.apiKey = apiKey ?? random.text(16).toLowerCase();
    this.apiSecret = apiSecret ?? random.text(TOKEN_LENGTH).toLowerCase();
    this.userId = userId ?? `SM${random.between(1000, 9999)}`;
    this.demat = demat;
    this.settings = {
      redirectUrl: 'http://127.0.0.1/kite/callback',
      allowedIps: null,
      hasDataPlan: true,
      isRateLimited: true,
      holdingsNetOfSales: false,
      rejectsShortSaleLate: false,
      deletesFiredGtt: false,
      listsDeletedGtts: false,
      ...settings,
    };
    this.#clock = clock;
    this.#random = random;
  }

  /** As if the owner had just logged in on Kite's page. It works once, for five minutes. */
  requestToken(): string {
    const text = this.#random.text(TOKEN_LENGTH);
    const diesAt = this.#clock.now() + REQUEST_TOKEN_LIFE_MS;
    keepLatest(this.#requestTokens, { text, diesAt }, MAX_UNUSED_TOKENS);
    return text;
  }

  checksumFor(requestToken: string): string {
    return createHash('sha256')
      .update(this.apiKey + requestToken + this.apiSecret)
      .digest('hex');
  }

  /** False if the token is unknown, used or too old. */
  spendRequestToken(text: string): boolean {
    const token = this.#requestTokens.find((unused) => unused.text === text);
    this.#requestTokens = this.#requestTokens.filter((unused) => unused !== token);
    return token !== undefined && this.#clock.now() < token.diesAt;
  }

  /** A new access token, good until 06:00. It voids the one before. */
  logIn(): string {
    const diesAt = nextIstMoment(this.#clock.now(), TOKENS_DIE_AT);
    this.#accessToken = { text: this.#random.text(TOKEN_LENGTH), diesAt };
    return this.#accessToken.text;
  }

  /** Sockets that are open stay open, as they do at Kite. */
  expireToken(): void {
    this.#accessToken = null;
  }

  /** The token that works now, if any. */
  accessToken(): string | null {
    const token = this.#accessToken;
    return token && this.#clock.now() < token.diesAt ? token.text : null;
  }

  /** Counts one more attempt, since refused orders count too, and returns today's total. */
  countOrder(): number {
    const day = istDay(this.#clock.now());
    if (this.#orders.day !== day) this.#orders = { day, count: 0 };
    return ++this.#orders.count;
  }

  startTpinRequest(quantities: Map<string, number> | undefined): string {
    const id = this.#random.text(TOKEN_LENGTH);
    keepLatest(this.#tpinRequests, { id, quantities }, MAX_UNUSED_TOKENS);
    return id;
  }

  completeTpinRequest(id: string): boolean {
    const request = this.#tpinRequests.find((started) => started.id === id);
    if (request) this.demat.authorise(request.quantities);
    return request !== undefined;
  }
}
