import { SECOND_MS, type Broker, type Clock, type EpochMs, type Tick } from '@stalkmarket/core';
import type { Quoter } from './quoter.ts';
import { NO_SYMBOLS } from './stream-source.ts';

/** Rounds that fail for less than this are a hiccup. */
const SERVES_FOR_MS = 10 * SECOND_MS;

/** The last resort: REST quotes for the shares that no stream carries. */
export class Poller {
  wanted = NO_SYMBOLS;
  heardAt: EpochMs | null = null;
  readonly #clock: Clock;
  readonly #quoter: Quoter;
  readonly #onTicks: (ticks: readonly Tick[]) => void;
  #answerer: Broker | null = null;
  #isPolling = false;

  constructor(clock: Clock, quoter: Quoter, onTicks: (ticks: readonly Tick[]) => void) {
    this.#clock = clock;
    this.#quoter = quoter;
    this.#onTicks = onTicks;
  }

  /** The account whose quotes are coming in, if any are. */
  get serving(): Broker | null {
    return this.wanted.size > 0 ? this.#answerer : null;
  }

  /** Asks each account in turn for what the ones before it lack. One round runs at a time. */
  async poll(brokers: readonly Broker[]): Promise<void> {
    if (this.wanted.size === 0) this.#answerer = null;
    if (this.#isPolling || this.wanted.size === 0) return;
    this.#isPolling = true;
    const left = new Set(this.wanted);
    let answerer: Broker | null = null;
    for (const broker of brokers) {
      const quotes = left.size > 0 ? await this.#quoter.ask(broker, [...left]) : null;
      const ticks = quotes?.filter(({ symbol }) => left.delete(symbol) && this.wanted.has(symbol));
      if (!ticks?.length) continue;
      this.#answerer = answerer ??= broker;
      this.heardAt = this.#clock.now();
      this.#onTicks(ticks);
    }
    this.#isPolling = false;
    if (!answerer && Math.abs(this.#clock.now() - (this.heardAt ?? 0)) > SERVES_FOR_MS) {
      this.#answerer = null;
    }
  }
}
