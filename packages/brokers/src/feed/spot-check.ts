import { SECOND_MS, type Tick } from '@stalkmarket/core';
import { SAMPLE_SIZE, type QuietStream } from './probe.ts';
import type { Quoter } from './quoter.ts';
import { showsLaterTrade } from './trades.ts';

const ASK_EVERY_BEATS = 15;
/** A trade that a quote showed may still be on its way down the stream. */
const ARRIVES_WITHIN_BEATS = 5;
/** Measured against the stream's newest trade, so that this machine's clock plays no part. */
const QUIET_FOR_MS = 15 * SECOND_MS;

/** Finds shares that a stream has stopped sending while others still tick, by quoting quiet ones in turn. */
export class SpotCheck {
  readonly #stream: QuietStream;
  readonly #quoter: Quoter;
  #unasked: string[] = [];
  #quotes: readonly Tick[] = [];
  #askIn = ASK_EVERY_BEATS;
  #judgeIn = 0;

  constructor(stream: QuietStream, quoter: Quoter) {
    this.#stream = stream;
    this.#quoter = quoter;
  }

  /** Call it each second that the stream serves. Returns the shares just found to be dropped. */
  beat(): string[] {
    if (--this.#askIn === 0) void this.#ask();
    if (--this.#judgeIn !== 0) return [];
    return this.#quotes.flatMap((quote) => {
      const last = this.#stream.latest.get(quote.symbol);
      return last && showsLaterTrade(quote, last) ? [quote.symbol] : [];
    });
  }

  async #ask(): Promise<void> {
    if (this.#unasked.length === 0) this.#unasked = this.#quietShares();
    const sample = this.#unasked.splice(0, SAMPLE_SIZE);
    const quotes = sample.length > 0 ? await this.#quoter.ask(this.#stream.broker, sample) : null;
    this.#quotes = quotes ?? [];
    this.#judgeIn = ARRIVES_WITHIN_BEATS;
    this.#askIn = ASK_EVERY_BEATS;
  }

  #quietShares(): string[] {
    const ticks = [...this.#stream.latest.values()];
    const newestAt = ticks.reduce((newest, { tradedAt }) => Math.max(newest, tradedAt), 0);
    return ticks
      .filter(({ tradedAt }) => newestAt - tradedAt >= QUIET_FOR_MS)
      .map(({ symbol }) => symbol);
  }
}
