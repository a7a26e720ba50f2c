import type { Clock, EpochMs } from '@stalkmarket/core';

/** Work that is over sooner than this shows no bar at all. */
const QUIET_MS = 300;
const CELLS = 30;
const PCT_PER_LOG_LINE = 25;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressOutput {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** Redraws one line on a terminal. In a log or a pipe it writes a plain line at each quarter. */
export class ProgressBar {
  readonly #label: string;
  readonly #output: ProgressOutput;
  readonly #clock: Clock;
  readonly #startedAt: EpochMs;
  #shownPct = 0;

  constructor(label: string, output: ProgressOutput, clock: Clock) {
    this.#label = label;
    this.#output = output;
    this.#clock = clock;
    this.#startedAt = clock.now();
  }

  update(fraction: number): void {
    const step = this.#output.isTTY ? 1 : PCT_PER_LOG_LINE;
    const pct = Math.floor((Math.min(1, fraction) * 100) / step) * step;
    if (pct <= this.#shownPct || this.#clock.now() - this.#startedAt < QUIET_MS) return;
    this.#shownPct = pct;
    const bar = '█'.repeat(Math.round((pct * CELLS) / 100)).padEnd(CELLS, '░');
    const line = `${this.#label} ${bar} ${pct}%`;
    this.#output.write(this.#output.isTTY ? CLEAR_LINE + line : `${line}\n`);
  }

  finish(): void {
    if (this.#output.isTTY && this.#shownPct > 0) this.#output.write(CLEAR_LINE);
  }
}
