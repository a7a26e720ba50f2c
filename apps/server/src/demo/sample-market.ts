import {
  addDays,
  floorToTick,
  fromRupees,
  paise,
  USUAL_TICK_PAISE,
  type DailyBar,
  type IstDay,
  type Paise,
} from '@stalkmarket/core';
import { SeededRandom, type ListingSpec, type Trade } from '@stalkmarket/simulator';

const HISTORY_DAYS = 365;
const trailing = (stop_loss_pct: number, arm = 'at_once'): object => ({
  name: 'trailing',
  stop_loss_pct,
  arm,
});
const tiers = [
  { profit_pct: 0, stop_loss_pct: 6 },
  { profit_pct: 10, stop_loss_pct: 3 },
];

/** Real names, made-up prices. */
// prettier-ignore
export const SAMPLE_HOLDINGS = [
  { symbol: 'RELIANCE', name: 'Reliance Industries', rupees: 1420, quantity: 120, buy_price: 1285.4, strategy: trailing(4) },
  { symbol: 'HDFCBANK', name: 'HDFC Bank', rupees: 985, quantity: 200, buy_price: 912.75, strategy: trailing(2.5) },
  { symbol: 'TCS', name: 'Tata Consultancy Services', rupees: 3240, quantity: 35, buy_price: 3105, strategy: { name: 'chandelier', margin_pct: 0.3 } },
  { symbol: 'M&M', name: 'Mahindra & Mahindra', rupees: 3580, quantity: 40, buy_price: 2950.5, strategy: { name: 'tiered', tiers, margin_pct: 0.3 } },
  { symbol: 'SBIN', name: 'State Bank of India', rupees: 905, quantity: 150, buy_price: 868.2, strategy: trailing(3) },
  { symbol: 'ITC', name: 'ITC', rupees: 402, quantity: 300, buy_price: 418.65, strategy: trailing(5, 'in_profit') },
] as const;

/** This one is bought afresh, run up and sold, again and again, on the prices of the manual's example. */
export const STAR = {
  symbol: 'INFY',
  name: 'Infosys',
  rupees: 1500,
  quantity: 10,
  buy_price: 1500,
  strategy: trailing(3, 'in_profit'),
} as const;
export const STAR_PRICES = [
  1500, 1514, 1531, 1550, 1560, 1540, 1572, 1603, 1628, 1650, 1634, 1612, 1599,
];

/** Seeded prices that drift upwards. */
export class SampleMarket {
  readonly #random = new SeededRandom(3847);
  readonly #prices = new Map<string, Paise>(
    SAMPLE_HOLDINGS.map(({ symbol, rupees }) => [symbol, fromRupees(rupees)]),
  );

  listings(today: IstDay): ListingSpec[] {
    return [...SAMPLE_HOLDINGS, STAR].map(({ symbol, name, rupees }) => {
      const previousClosePaise = fromRupees(rupees);
      return {
        symbol,
        name,
        previousClosePaise,
        candles: this.#history(today, previousClosePaise),
      };
    });
  }

  /** One trade in each share, moved by up to `reachBasisPoints`. */
  step(reachBasisPoints: number): Trade[] {
    return [...this.#prices].map(([symbol, before]) => {
      const move = (this.#random.next() * 2 - 0.96) * reachBasisPoints;
      const pricePaise = onGrid(before * (1 + move / 10_000) + USUAL_TICK_PAISE / 2);
      this.#prices.set(symbol, pricePaise);
      return { symbol, pricePaise };
    });
  }

  /** Walks back from yesterday's close. */
  #history(today: IstDay, lastClosePaise: Paise): DailyBar[] {
    const random = this.#random;
    const bars: DailyBar[] = [];
    for (let back = 1, closePaise = lastClosePaise; back <= HISTORY_DAYS; back++) {
      const openPaise = onGrid(closePaise * (1 - random.between(-150, 170) / 10_000));
      bars.unshift({
        day: addDays(today, -back),
        openPaise,
        highPaise: onGrid(Math.max(openPaise, closePaise) * (1 + random.between(5, 70) / 10_000)),
        lowPaise: onGrid(Math.min(openPaise, closePaise) * (1 - random.between(5, 70) / 10_000)),
        closePaise,
      });
      closePaise = openPaise;
    }
    return bars;
  }
}

function onGrid(amount: number): Paise {
  return paise(Math.max(USUAL_TICK_PAISE, floorToTick(amount, USUAL_TICK_PAISE)));
}
