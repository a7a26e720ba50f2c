import type { BacktestRequest, BacktestResult } from '@stalkmarket/contract';
import {
  changePct,
  DAY_MS,
  formatRupees,
  formatSignedPct,
  invalidField,
  istDay,
  istMoment,
  type EpochMs,
  type IstDay,
} from '@stalkmarket/core';
import type { Bar } from '@stalkmarket/files';
import { isNear, likelySplitFactor } from '../opening/factors.ts';

/** The widest price band is 20%, so no ordinary day opens further down than this. */
const LOWEST_ORDINARY_OPEN = 0.795;
const HIGHEST_ORDINARY_OPEN = 1.75;
/** Across a whole session or missing days a real fall can be any size, so only a close fit counts. */
const CLOSE_FIT = 0.03;
const LONGEST_BREAK_MS = 7 * DAY_MS;
const ONE_FOR_THREE_BONUS = 3 / 4;
/** Under a rupee, one tick can halve or double the price. */
const PENNY_PAISE = 100;
const MAX_GAPS_LISTED = 100;

interface Gap {
  readonly date: IstDay;
  readonly description: string;
  readonly ratio: number;
  /** Null if no split or bonus would explain it. */
  readonly factor: number | null;
}

/** Tells splits and bonuses from falls, by the user's word or else by the size of the gap. */
export class CorporateActions {
  /** What the user has said and the prices have not yet reached, earliest first. */
  readonly #told: { date: IstDay; factor: number; from: EpochMs }[];
  readonly #outside: IstDay[] = [];
  #gaps: Gap[] = [];

  constructor(told: BacktestRequest['adjust']) {
    this.#told = told
      .map((action) => ({ ...action, from: istMoment(action.date) }))
      .sort((a, b) => a.from - b.from);
  }

  /** New price ÷ old price, between the last bar of one day and the first of the next. */
  factorBetween(last: Bar, first: Bar, hasOnlyCloses: boolean): number {
    const ratio = first.openPaise / last.closePaise;
    const told = this.#toldBetween(last, first);
    if (told !== null) {
      const makesItWorse = !isOrdinary(ratio / told) && isFurtherFromOne(ratio / told, ratio);
      if (!makesItWorse) return told;
      const problem = `${describeGap(last, first)}, which a factor of ${short(told)} does not fit`;
      throw invalidField('adjust', `${problem}. Give new price ÷ old price, on the ex-date.`);
    }
    if (isOrdinary(ratio) || last.closePaise < PENNY_PAISE) return 1;

    const isOvernight = !hasOnlyCloses && first.at - last.at <= LONGEST_BREAK_MS;
    const factor = isOvernight ? factorOvernight(ratio) : likelySplitFactor(ratio, CLOSE_FIT);
    if (this.#gaps.length < MAX_GAPS_LISTED) {
      const description = describeGap(last, first);
      this.#gaps.push({ date: istDay(first.at), description, ratio, factor });
    }
    return factor ?? 1;
  }

  /** Gaps up to this day have no bearing on the result. */
  forgetThrough(day: IstDay): void {
    this.#gaps = this.#gaps.filter(({ date }) => date > day);
  }

  suspected(): BacktestResult['suspected_actions'] {
    return this.#gaps.flatMap(({ date, factor }) => (factor === null ? [] : [{ date, factor }]));
  }

  warnings(): string[] {
    const unused = [...this.#outside, ...this.#told.map(({ date }) => date)];
    return [
      ...this.#gaps.map(warningOf),
      ...unused.map((date) => `The adjustment on ${date} is outside the prices, and was not used.`),
    ];
  }

  #toldBetween(last: Bar, first: Bar): number | null {
    let factor: number | null = null;
    for (let next = this.#told[0]; next && next.from <= first.at; next = this.#told[0]) {
      this.#told.shift();
      if (next.from <= last.at) this.#outside.push(next.date);
      else factor = (factor ?? 1) * next.factor;
    }
    return factor;
  }
}

function factorOvernight(ratio: number): number | null {
  return isNear(ratio, ONE_FOR_THREE_BONUS, CLOSE_FIT)
    ? ONE_FOR_THREE_BONUS
    : likelySplitFactor(ratio);
}

function isOrdinary(ratio: number): boolean {
  return ratio >= LOWEST_ORDINARY_OPEN && ratio <= HIGHEST_ORDINARY_OPEN;
}

function isFurtherFromOne(ratio: number, other: number): boolean {
  return Math.abs(Math.log(ratio)) > Math.abs(Math.log(other));
}

function describeGap(last: Bar, first: Bar): string {
  const [from, to] = [last.closePaise, first.openPaise];
  const change = formatSignedPct(changePct(from, to));
  return `On ${istDay(first.at)} the price went from ${formatRupees(from)} to ${formatRupees(to)} (${change})`;
}

function warningOf({ date, description, ratio, factor }: Gap): string {
  return factor === null
    ? `${description}. No usual split or bonus fits, so it was taken as a real move. ` +
        `If it was a demerger or the like, give --adjust ${date}:${short(ratio)}.`
    : `${description}. That looks like a split or bonus, and was taken as one, with factor ${short(factor)}. ` +
        `Confirm it with --adjust ${date}:${short(factor)}, or give ${date}:1 if the move was real.`;
}

function short(factor: number): number {
  return Number(factor.toPrecision(4));
}
