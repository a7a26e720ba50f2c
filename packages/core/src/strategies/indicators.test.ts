import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { ATR, DonchianChannels, SMA } from 'trading-signals';
import { parseInput, ruleFor, StrategySchema } from '../index.ts';

const HIGHEST = 1_000_000;
const price = fc.integer({ min: 90_000, max: 110_000 });
const anyBars = fc
  .array(fc.tuple(price, price, price, price), { minLength: 30, maxLength: 120 })
  .map((days) =>
    days.map((prices) => ({
      openPaise: prices[0],
      closePaise: prices[3],
      highPaise: Math.max(...prices),
      lowPaise: Math.min(...prices),
    })),
  );

function agreesWithLibrary(settings, levelByLibrary) {
  fc.assert(
    fc.property(anyBars, fc.integer({ min: 2, max: 30 }), (bars, period) => {
      const rule = ruleFor(parseInput(StrategySchema, { ...settings, period }), {
        buyPricePaise: 1,
        tickPaise: 5,
        bars,
      });
      const candles = bars.map((bar) => ({
        high: bar.highPaise,
        low: bar.lowPaise,
        close: bar.closePaise,
      }));
      expect(rule.level(HIGHEST, HIGHEST)).toBeCloseTo(levelByLibrary(candles, period), 4);
    }),
    { seed: 3, numRuns: 100 },
  );
}

function resultOf(indicator, inputs) {
  for (const input of inputs) indicator.add(input);
  return indicator.getResultOrThrow();
}

test("chandelier uses Wilder's ATR", () => {
  agreesWithLibrary(
    { name: 'chandelier', multiplier: 2.5 },
    (candles, period) => HIGHEST - 2.5 * resultOf(new ATR(period), candles),
  );
});

test('moving_average is the simple average of closes', () => {
  agreesWithLibrary({ name: 'moving_average' }, (candles, period) =>
    resultOf(
      new SMA(period),
      candles.map(({ close }) => close),
    ),
  );
});

test('donchian is the lower channel', () => {
  agreesWithLibrary(
    { name: 'donchian' },
    (candles, period) => resultOf(new DonchianChannels(period), candles).lower,
  );
});
