import { floorToTick, fromRupees, paise, type Paise } from '@stalkmarket/core';
import type { Exchange, SeededRandom } from '@stalkmarket/simulator';

export const SHARES = { INFY: 1500, TCS: 4000, RELIANCE: 1300, SBIN: 800 };
export type Share = keyof typeof SHARES;
export const SYMBOLS = Object.keys(SHARES) as Share[];

/** Prices that wander, slide, go thin, print freaks and lock at the lower circuit. */
export class WildMarket {
  readonly #exchange: Exchange;
  readonly #random: SeededRandom;
  readonly #prices = new Map<string, Paise>(
    SYMBOLS.map((symbol) => [symbol, fromRupees(SHARES[symbol])]),
  );
  /** How many more steps each sliding share has to go. */
  readonly #slides = new Map<string, number>();

  constructor(exchange: Exchange, random: SeededRandom) {
    this.#exchange = exchange;
    this.#random = random;
  }

  /** A slide is played second by second, since that is when things happen. */
  get isSliding(): boolean {
    return this.#slides.size > 0;
  }

  step(): void {
    const random = this.#random;
    for (const symbol of SYMBOLS) {
      const left = this.#slides.get(symbol) ?? 0;
      if (left > 0) {
        if (left > 1) this.#slides.set(symbol, left - 1);
        else this.#slides.delete(symbol);
        this.#move(symbol, random.between(-90, 30));
      } else if (this.isSliding) continue;
      else if (random.chance(0.006)) {
        this.#slides.set(symbol, random.between(5, 25));
        this.#exchange.setLiquidity(symbol, random.pick([Infinity, Infinity, 3, 7, 0]));
      } else if (random.chance(0.003)) this.#printFreak(symbol);
      else {
        if (random.chance(0.2)) this.#exchange.setLiquidity(symbol, Infinity);
        this.#move(symbol, random.between(-20, 24));
      }
    }
  }

  /** Steady prices and willing buyers. */
  calmStep(): void {
    this.#slides.clear();
    for (const symbol of SYMBOLS) {
      this.#exchange.setLiquidity(symbol, Infinity);
      this.#move(symbol, 0);
    }
  }

  gapOvernight(): void {
    for (const [symbol, pricePaise] of this.#prices) {
      this.#prices.set(
        symbol,
        paise(Math.round((pricePaise * this.#random.between(94, 104)) / 100)),
      );
    }
  }

  #move(symbol: string, basisPoints: number): void {
    const { band, tickPaise } = this.#exchange.listing(symbol);
    const wanted = floorToTick(
      (this.#prices.get(symbol) ?? 0) * (1 + basisPoints / 10_000),
      tickPaise,
    );
    const pricePaise = paise(Math.min(band.upperPaise, Math.max(band.lowerPaise, wanted)));
    this.#prices.set(symbol, pricePaise);
    if (wanted < band.lowerPaise) this.#exchange.lockAtLowerCircuit(symbol);
    else this.#exchange.trade(symbol, pricePaise);
  }

  #printFreak(symbol: string): void {
    const { tickPaise, market } = this.#exchange.listing(symbol);
    if (market.bidPaise === null) return;
    const pricePaise = floorToTick(market.bidPaise * this.#random.pick([0.9, 1.1]), tickPaise);
    this.#exchange.trade(symbol, pricePaise, { book: 'unmoved' });
    this.#move(symbol, 0);
  }
}
