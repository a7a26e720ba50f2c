import { backoffMs, SECOND_MS, systemClock, type Clock } from '@stalkmarket/core';
import type { Client } from './client.ts';
import { TAIL_PATH, type EventView, type TailMessage, type TailNotice } from './events.ts';

/** Long enough for two heartbeats to go missing. */
export const TAIL_STALE_AFTER_MS = 35 * SECOND_MS;
const FIRST_RETRY_MS = SECOND_MS / 2;
const LONGEST_RETRY_MS = 10 * SECOND_MS;

/** `stale`: the connection is lost or silent, so what is on show may be old. */
export type TailState = 'connecting' | 'live' | 'stale';
export type PriceUpdate = Extract<TailNotice, { type: 'prices' }>['items'][number];

export interface LiveTailOptions {
  readonly baseUrl: string;
  readonly client: Pick<Client, 'tailTicket'>;
  /** Each event once and in order, also across lost connections. */
  readonly onEvent: (event: EventView) => void;
  /** Left out, no prices are asked for. */
  readonly onPrices?: (prices: readonly PriceUpdate[]) => void;
  /** Called on each change. The first state is `connecting`. */
  readonly onState: (state: TailState) => void;
  readonly clock?: Clock;
}

/** Follows the event log from now on, and reconnects until it is closed. */
export class LiveTail {
  readonly #options: LiveTailOptions;
  #state: TailState = 'connecting';
  #lastSeq: number | null = null;
  #failures = 0;
  /** Whatever an earlier attempt still reports is ignored. */
  #attempt = 0;
  #isClosed = false;
  #socket: WebSocket | undefined;
  #timer: { unsubscribe(): void } | undefined;

  constructor(options: LiveTailOptions) {
    this.#options = options;
    void this.#connect();
  }

  /** Skips the wait before the next try. Call it when the app or the network comes back. */
  wake(): void {
    if (this.#state === 'stale' && !this.#isClosed) void this.#connect();
  }

  close(): void {
    this.#isClosed = true;
    this.#hangUp();
  }

  async #connect(): Promise<void> {
    this.#hangUp();
    const attempt = this.#attempt;
    this.#expectWord();
    const lose = (): void => {
      if (attempt === this.#attempt) this.#lose();
    };
    try {
      const { ticket } = await this.#options.client.tailTicket();
      if (attempt !== this.#attempt) return;
      this.#socket = new WebSocket(this.#urlWith(ticket));
      this.#socket.onclose = lose;
      this.#socket.onerror = lose;
      this.#socket.onmessage = ({ data }) => {
        if (attempt === this.#attempt) this.#receive(JSON.parse(String(data)) as TailMessage);
      };
    } catch {
      lose();
    }
  }

  #urlWith(ticket: string): string {
    const origin = this.#options.baseUrl.replace(/^http/i, 'ws').replace(/\/$/, '');
    const after = this.#lastSeq === null ? '' : `&after=${this.#lastSeq}`;
    const prices = this.#options.onPrices ? '&prices=true' : '';
    return `${origin}${TAIL_PATH}?ticket=${encodeURIComponent(ticket)}${after}${prices}`;
  }

  #receive(message: TailMessage): void {
    this.#failures = 0;
    this.#expectWord();
    if ('seq' in message) {
      if (message.seq <= (this.#lastSeq ?? 0)) return;
      this.#lastSeq = message.seq;
      this.#options.onEvent(message);
    } else if (message.type === 'prices') {
      this.#options.onPrices?.(message.items);
    } else if (message.type === 'hello') {
      this.#greeted(message.last_seq);
    }
  }

  #greeted(lastSeq: number): void {
    // After a backup is restored, the journal can end before the last event seen here.
    this.#lastSeq = Math.min(this.#lastSeq ?? lastSeq, lastSeq);
    this.#become('live');
  }

  #lose(): void {
    this.#hangUp();
    this.#failures += 1;
    const waitMs = backoffMs(this.#failures, FIRST_RETRY_MS, LONGEST_RETRY_MS);
    this.#after(waitMs, () => void this.#connect());
    this.#become('stale');
  }

  #expectWord(): void {
    this.#after(TAIL_STALE_AFTER_MS, () => this.#lose());
  }

  #after(delayMs: number, work: () => void): void {
    this.#timer?.unsubscribe();
    this.#timer = (this.#options.clock ?? systemClock).schedule(work, delayMs);
  }

  #hangUp(): void {
    this.#attempt += 1;
    this.#timer?.unsubscribe();
    this.#socket?.close();
    this.#socket = undefined;
  }

  #become(state: TailState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.#options.onState(state);
  }
}
