import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { map } from 'rxjs';
import * as v from 'valibot';
import {
  Actor,
  canonicalSymbol,
  floorToTick,
  formatDateTime,
  formatRupees,
  formatSignedPct,
  fromRupees,
  isIstDay,
  istDay,
  movedByPct,
  paise,
  parseInput,
  QuantitySchema,
  toRupees,
} from './index.ts';

describe('money', () => {
  test('survives the trip to rupees and back', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -1e12, max: 1e12 }),
        (amount) => fromRupees(toRupees(amount)) === amount,
      ),
      { seed: 1, numRuns: 2000 },
    );
  });

  test('a percentage that lands on a tick is not rounded a tick down', () => {
    const anyCase = [
      fc.integer({ min: 100, max: 1e8 }),
      fc.integer({ min: 10, max: 5000 }),
      fc.constantFrom(1, 5, 10, 50, 500),
    ];
    fc.assert(
      fc.property(...anyCase, (price, hundredths, tick) => {
        const exact =
          ((BigInt(price) * BigInt(10_000 - hundredths)) / BigInt(10_000 * tick)) * BigInt(tick);
        return floorToTick(movedByPct(price, -hundredths / 100), tick) === Number(exact);
      }),
      { seed: 2, numRuns: 5000 },
    );
    expect(floorToTick(movedByPct(165_000, -3), 5)).toBe(160_050);
  });

  test('refuses a fraction of a paisa', () => {
    expect(() => paise(1.5)).toThrow(RangeError);
    expect(fromRupees(1.005)).toBe(101);
  });

  test.each([
    [24_550_000, '₹2,45,500.00'],
    [5, '₹0.05'],
    [99_999, '₹999.99'],
    [-123_456_789_012, '-₹1,23,45,67,890.12'],
  ])('%d paise reads %s', (amount, text) => expect(formatRupees(amount)).toBe(text));

  test('a change too small to show has no sign', () => {
    expect([-0.04, 0.04, 3.21].map((pct) => formatSignedPct(pct))).toEqual([
      '0.0%',
      '0.0%',
      '+3.2%',
    ]);
  });
});

test('the day turns at midnight in India, not in Greenwich', () => {
  expect(istDay(Date.parse('2026-12-17T18:29:59Z'))).toBe('2026-12-17');
  expect(istDay(Date.parse('2026-12-17T18:30:00Z'))).toBe('2026-12-18');
  expect(formatDateTime(Date.parse('2026-12-18T03:45:00Z'))).toBe('18 Dec 2026, 09:15 IST');
  expect(['2026-02-28', '2026-02-30', '26-1-1'].map(isIstDay)).toEqual([true, false, false]);
});

test.each([
  [' m&m ', 'M&M'],
  ['CENTRALBK-BE', 'CENTRALBK'],
  ['nse:sbin-eq', 'SBIN'],
  ['RELIANCE.NS', 'RELIANCE'],
  ['BAJAJ-AUTO', 'BAJAJ-AUTO'],
  ['EMBASSY-RR', 'EMBASSY-RR'],
])('%j is the share %s', (typed, symbol) => expect(canonicalSymbol(typed)).toBe(symbol));

test('bad input is refused by field, and its values are not repeated', () => {
  const schema = v.strictObject({
    lots: v.array(v.strictObject({ quantity: QuantitySchema })),
    pin: v.number(),
    name: v.string(),
  });
  expect(() => parseInput(schema, { lots: [{ quantity: 1.5 }], pin: 'hunter2', extra: 1 })).toThrow(
    'lots[0].quantity: must be a whole number from 1 to 10000000; pin: expected number; name: is required; extra: is not a known key',
  );
});

test('an actor that throws is reported, and starts afresh with its next message', () => {
  const seen = [];
  let starts = 0;
  const actor = new Actor({
    start: () => {
      const life = ++starts;
      return map((message) => {
        if (message === 'bad') throw new Error('boom');
        return `${message} in life ${life}`;
      });
    },
    onOutput: (output) => seen.push(output),
    onCrash: (error) => seen.push(error.message),
  });
  for (const message of ['a', 'bad', 'b']) actor.send(message);
  expect(seen).toEqual(['a in life 1', 'boom', 'b in life 2']);
});
