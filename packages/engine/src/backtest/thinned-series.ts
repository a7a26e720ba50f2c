import type { BacktestResult } from '@stalkmarket/contract';
import { toIso, toRupees, type EpochMs, type Paise } from '@stalkmarket/core';
import type { Point } from './points.ts';

const MAX_STRETCHES = 1000;

interface Sample extends Point {
  readonly index: number;
}

interface Stretch {
  low: Sample;
  high: Sample;
}

/**
 * A series for a chart, in bounded memory. It keeps both ends, and the lowest and highest point of
 * each stretch, so no spike is lost. Stretches double in length whenever there are too many.
 */
export class ThinnedSeries {
  #stretches: Stretch[] = [];
  #stretchLength = 1;
  #room = 0;
  #count = 0;
  #first: Sample | null = null;
  #last: Sample | null = null;

  add(at: EpochMs, pricePaise: Paise): void {
    const sample = { at, pricePaise, index: this.#count++ };
    this.#first ??= sample;
    this.#last = sample;
    const stretch = this.#stretches.at(-1);
    if (stretch && this.#room > 0) widen(stretch, sample);
    else {
      if (this.#stretches.length === MAX_STRETCHES) this.#halve();
      this.#stretches.push({ low: sample, high: sample });
      this.#room = this.#stretchLength;
    }
    this.#room -= 1;
  }

  list(): BacktestResult['prices'] {
    const extremes = this.#stretches.flatMap(({ low, high }) => [low, high]);
    return [...new Set([this.#first, ...extremes, this.#last])]
      .filter((sample) => sample !== null)
      .sort((a, b) => a.index - b.index)
      .map(({ at, pricePaise }) => ({ at: toIso(at), price: toRupees(pricePaise) }));
  }

  #halve(): void {
    const merged: Stretch[] = [];
    this.#stretches.forEach((stretch, index) => {
      const earlier = merged[Math.floor(index / 2)];
      if (!earlier) merged.push(stretch);
      else for (const sample of [stretch.low, stretch.high]) widen(earlier, sample);
    });
    this.#stretches = merged;
    this.#stretchLength *= 2;
  }
}

function widen(stretch: Stretch, sample: Sample): void {
  if (sample.pricePaise < stretch.low.pricePaise) stretch.low = sample;
  if (sample.pricePaise > stretch.high.pricePaise) stretch.high = sample;
}
