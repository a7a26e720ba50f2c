import type { StreamEvent } from '@stalkmarket/core';
import { Subscription, type Observable, type Observer } from 'rxjs';
import * as v from 'valibot';
import { quotable } from '../shared/failures.ts';
import type { LineEvent } from '../shared/reconnecting-socket.ts';
import { jsonOf } from '../shared/replies.ts';
import { KIND } from './account.ts';
import type { Kite } from './kite.ts';
import { decodeFrame, type Packet } from './packets.ts';

const MAX_SOCKETS = 3;
const TOKENS_A_SOCKET = 3000;

const MessageSchema = v.object({ type: v.string(), data: v.optional(v.unknown()) });

interface Line {
  readonly tokens: Set<number>;
  readonly running: Subscription;
  /** Null while it is not open. */
  send: ((text: string) => void) | null;
  hasFailed: boolean;
}

/** Spreads instruments over as few sockets as hold them. The first is open even with none. */
export class TickerLines {
  readonly #kite: Kite;
  readonly #socket$: Observable<LineEvent>;
  readonly #out: Observer<StreamEvent>;
  readonly #hints: Observer<void>;
  #lines: Line[] = [];
  #symbols = new Map<number, string>();

  constructor(
    kite: Kite,
    socket$: Observable<LineEvent>,
    out: Observer<StreamEvent>,
    hints: Observer<void>,
  ) {
    this.#kite = kite;
    this.#socket$ = socket$;
    this.#out = out;
    this.#hints = hints;
    this.#addLine([]);
  }

  follow(symbols: ReadonlySet<string>): void {
    const before = this.#symbols;
    const wanted = new Map<number, string>();
    for (const symbol of symbols) {
      const share = this.#kite.deps.instruments.bySymbol(KIND, symbol);
      if (share) wanted.set(Number(share.token), symbol);
    }
    this.#symbols = wanted;
    for (const line of this.#lines) {
      // A token that has passed to another symbol is asked for again, for its snapshot.
      const gone = [...line.tokens].filter((token) => wanted.get(token) !== before.get(token));
      for (const token of gone) line.tokens.delete(token);
      if (gone.length > 0) line.send?.(JSON.stringify({ a: 'unsubscribe', v: gone }));
    }
    this.#place([...wanted.keys()].filter((token) => !this.#isCarried(token)));
    const spare = this.#lines.filter(({ tokens }, index) => index > 0 && tokens.size === 0);
    for (const { running } of spare) running.unsubscribe();
    this.#lines = this.#lines.filter((line) => !spare.includes(line));
  }

  close(): void {
    for (const { running } of this.#lines) running.unsubscribe();
  }

  #isCarried(token: number): boolean {
    return this.#lines.some(({ tokens }) => tokens.has(token));
  }

  #place(waiting: number[]): void {
    for (const line of this.#lines) {
      const added = waiting.splice(0, TOKENS_A_SOCKET - line.tokens.size);
      for (const token of added) line.tokens.add(token);
      subscribe(line, added);
    }
    while (waiting.length > 0 && this.#lines.length < MAX_SOCKETS) {
      this.#addLine(waiting.splice(0, TOKENS_A_SOCKET));
    }
  }

  #addLine(tokens: readonly number[]): void {
    const running = new Subscription();
    const line: Line = { tokens: new Set(tokens), running, send: null, hasFailed: false };
    this.#lines.push(line);
    running.add(this.#socket$.subscribe((event) => this.#hear(line, event)));
  }

  #hear(line: Line, event: LineEvent): void {
    if (event.type === 'binary') this.#onFrame(event.data);
    else if (event.type === 'text') this.#onText(event.text);
    else if (event.type === 'open') {
      const isExtra = !line.send && !line.hasFailed && this.#lines.some(({ send }) => send);
      line.send = event.send;
      if (isExtra) subscribe(line, [...line.tokens]);
      else this.#startAfresh();
    } else if (event.type === 'closed') {
      const wasOpen = line.send !== null;
      line.send = null;
      line.hasFailed = true;
      if (!this.#lines.some(({ send }) => send)) {
        this.#out.next({ type: 'disconnected', error: event.error });
      } else if (wasOpen) this.#startAfresh();
    }
  }

  /** Every open socket sends its snapshots again, which shows the feed what is carried now. */
  #startAfresh(): void {
    for (const line of this.#lines) subscribe(line, [...line.tokens]);
    this.#out.next({ type: 'connected' });
    // Order updates are never replayed.
    this.#hints.next();
  }

  #onFrame(frame: Uint8Array): void {
    const { packets, skipped } = decodeFrame(frame, this.#symbols);
    if (skipped > 0) this.#out.next({ type: 'skipped', packets: skipped });
    const ticks = packets.every(isTrade) ? packets : packets.filter(isTrade);
    this.#out.next({ type: 'ticks', ticks });
  }

  #onText(text: string): void {
    const message = jsonOf(text);
    if (!v.is(MessageSchema, message)) return;
    if (message.type === 'order') this.#hints.next();
    else if (message.type === 'error' && typeof message.data === 'string') {
      const { account, deps } = this.#kite;
      const fields = { account: account.name, cause: quotable(message.data) };
      deps.log.warn('The ticker reported an error', fields);
    }
  }
}

function subscribe({ send }: Line, tokens: readonly number[]): void {
  if (!send || tokens.length === 0) return;
  send(JSON.stringify({ a: 'subscribe', v: tokens }));
  send(JSON.stringify({ a: 'mode', v: ['full', tokens] }));
}

/** A packet with no trade time cannot be told from yesterday's. */
function isTrade({ symbol, pricePaise, tradedAt }: Packet): boolean {
  return symbol !== '' && pricePaise > 0 && tradedAt > 0;
}
