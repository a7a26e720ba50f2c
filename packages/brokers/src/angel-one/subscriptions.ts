import { NSE_CASH, SNAP_QUOTE } from './packets.ts';
import { listed } from './shares.ts';
import type { SmartApi } from './smart-api.ts';

/** A request that would go past it is refused whole. The feed gets the rest elsewhere. */
const QUOTA = 1000;
const ACTION = { subscribe: 1, unsubscribe: 0 };

/** Keeps what SmartStream sends in step with the symbols that are wanted. */
export class Subscriptions {
  readonly #api: SmartApi;
  #byToken = new Map<string, string>();
  #send: ((text: string) => void) | null = null;

  readonly symbolOf = (token: string): string | undefined => this.#byToken.get(token);

  constructor(api: SmartApi) {
    this.#api = api;
  }

  /** A socket that has just opened, or null once it has closed. */
  use(send: ((text: string) => void) | null): void {
    this.#send = send;
    this.#request(ACTION.subscribe, [...this.#byToken.keys()]);
  }

  follow(symbols: ReadonlySet<string>): void {
    const before = this.#byToken;
    const wanted = new Map<string, string>();
    // Those that are carried already keep their places.
    for (const symbol of new Set(before.values()).intersection(symbols).union(symbols)) {
      if (wanted.size === QUOTA) break;
      const share = listed(this.#api, symbol);
      if (share) wanted.set(share.token, symbol);
    }
    this.#byToken = wanted;
    const differs = (token: string): boolean => before.get(token) !== wanted.get(token);
    this.#request(ACTION.unsubscribe, [...before.keys()].filter(differs));
    this.#request(ACTION.subscribe, [...wanted.keys()].filter(differs));
  }

  #request(action: number, tokens: readonly string[]): void {
    if (tokens.length === 0) return;
    const params = { mode: SNAP_QUOTE, tokenList: [{ exchangeType: NSE_CASH, tokens }] };
    this.#send?.(JSON.stringify({ action, params }));
  }
}
