import { describe, expect, test } from '@jest/globals';
import { Calendar, fromRupees, istMoment, statusOf } from '@stalkmarket/core';
import { aBar, aPosition, play } from '../testing/samples.ts';
import { findCandleChange } from './factors.ts';

const [YESTERDAY, TODAY] = ['2026-12-17', '2026-12-18'];

/** A position of 10 with a 5% stop, last settled on `settledOn` when the share stood at `close`. */
function heldAt(close, settledOn = YESTERDAY) {
  const at = istMoment(settledOn, '10:00');
  const start = aPosition(
    { name: 'trailing', stop_loss_pct: 5, arm: 'at_once' },
    { buyPricePaise: fromRupees(close * 0.8) },
  );
  return { ...play(start, [close]).position, createdAt: at, stopMovedAt: at, settledOn };
}

const seen = (close, day = YESTERDAY, time = '15:29') => {
  const { lowPaise, highPaise, closePaise } = aBar(day, close);
  return {
    symbol: 'INFY',
    day,
    lastPaise: closePaise,
    lowPaise,
    highPaise,
    seenAt: istMoment(day, time),
  };
};

function openAt(position, open, signs) {
  const opening = {
    day: TODAY,
    pricePaise: fromRupees(open),
    previousClosePaise: null,
    band: null,
    previousSession: new Calendar().sessionBefore(TODAY),
    lastSeen: null,
    bars: [],
    candleChange: null,
    ...signs,
  };
  return play(position, [{ type: 'opening', at: istMoment(TODAY, '09:15'), opening }, open]);
}

const plainSigns = (close) => ({ lastSeen: seen(close), previousClosePaise: fromRupees(close) });
const rescaled = (close, factor) => ({
  bars: [aBar(YESTERDAY, close * factor)],
  candleChange: { factor, throughDay: '2026-12-16', foundOn: TODAY },
});

// Closes and opens are NSE's. The factor of a demerger is its open ÷ the close before.
describe.each([
  ['NESTLEIND split', 27_116.4, 2754, 0.1, 100, 'held'],
  ['KOTAKBANK split', 2132.6, 426, 0.2, 50, 'held'],
  ['RELIANCE bonus', 2655.7, 1337, 0.5, 20, 'held'],
  ['HDFCBANK bonus', 1964.1, 979.5, 0.5, 20, 'held'],
  ['TATAMOTORS demerger', 660.75, 400, 400 / 660.75, 10, 'held'],
  ['ITC demerger', 481.6, 455.6, 455.6 / 481.6, 10, 'hit'],
  ['HINDZINC dividend', 328.8, 299, 302.8 / 328.8, 10, 'hit'],
])('%s', (_name, close, open, factor, quantity, statusWithNoSign) => {
  const before = heldAt(close);
  const band = {
    lowerPaise: fromRupees(close * factor * 0.98),
    upperPaise: fromRupees(close * factor * 1.02),
  };

  test.each([
    ['previous_close', { previousClosePaise: fromRupees(close * factor) }],
    ['candles', rescaled(close, factor)],
    ['candles', { ...rescaled(close, factor), previousClosePaise: fromRupees(close * factor) }],
    ['price_band', { band }],
  ])('is adjusted once, by %s', (source, signs) => {
    const { position, events } = openAt(before, open, { ...plainSigns(close), ...signs });
    expect(events[0]).toMatchObject({ type: 'POSITION_ADJUSTED', source, quantity });
    expect(events[0].stopPricePaise / before.stopPaise).toBeCloseTo(factor, 3);
    expect(position.buyPricePaise / before.buyPricePaise).toBeCloseTo(factor, 3);
    expect(statusOf(position)).toBe('armed');
    expect(
      openAt(position, open, { ...plainSigns(close), ...rescaled(close, factor) }).events,
    ).toEqual([]);
  });

  test(`with no sign at all it is ${statusWithNoSign}`, () => {
    expect(statusOf(openAt(before, open, plainSigns(close)).position)).toBe(statusWithNoSign);
  });

  test("the owner's factor is kept for its day", () => {
    const planned = {
      ...before,
      plannedAdjustment: { factor, changesQuantity: quantity > 10, exDay: TODAY },
    };
    const { position } = openAt(planned, open, {
      ...plainSigns(close),
      ...rescaled(close, factor),
    });
    expect([statusOf(position), position.quantity, position.plannedAdjustment]).toEqual([
      'armed',
      quantity,
      null,
    ]);
  });
});

test.each([
  ['ADANIENT', 2821.5, 2539.35],
  ['INDUSINDBK', 900.5, 810.45],
  ['IEX', 187.89, 169.1],
  ['a 20% lower circuit', 500, 400],
])('the crash of %s fires at once', (_name, close, open) => {
  const band = { lowerPaise: fromRupees(open), upperPaise: fromRupees(2 * close - open) };
  const { events } = openAt(heldAt(close), open, {
    ...plainSigns(close),
    band,
    bars: [aBar(YESTERDAY, close)],
  });
  expect(events.map(({ type }) => type)).toEqual(['STOP_HIT']);
});

test('the owner is asked about the quantity only when it is unsure', () => {
  const unsure = [0.5, 0.605, 0.946].map(
    (factor) =>
      openAt(heldAt(1000), 1000 * factor, { ...plainSigns(1000), ...rescaled(1000, factor) })
        .events[0].quantityUnsure,
  );
  expect(unsure).toEqual([false, true, false]);
});

test('an official close that differs from the last trade is no corporate action', () => {
  const lastSeen = { ...seen(1000), lowPaise: 94_000 };
  expect(openAt(heldAt(1000), 940, { lastSeen, previousClosePaise: 96_000 }).events[0].type).toBe(
    'STOP_HIT',
  );
});

describe('after days away', () => {
  const away = heldAt(1000, '2026-12-14');
  const lastSeen = seen(1000, '2026-12-14');
  const fall = [
    aBar('2026-12-14', 1000),
    aBar('2026-12-15', 900),
    aBar('2026-12-16', 810),
    aBar(YESTERDAY, 730),
  ];

  test.each([
    ['a fall that the candles show fires', 720, fall, 'STOP_HIT'],
    ['the same drop without candles is held', 720, [], 'POSITION_HELD'],
    [
      'a drop that is one gap in unadjusted candles is held',
      500,
      [fall[0], aBar(YESTERDAY, 500)],
      'POSITION_HELD',
    ],
    ['a smaller fall fires without candles', 850, [], 'STOP_HIT'],
    [
      'a dip through the stop that has passed is reported',
      990,
      [fall[0], aBar('2026-12-15', 990, 940)],
      'STOP_MISSED',
    ],
  ])('%s', (_name, open, bars, type) => {
    const { events } = openAt(away, open, { lastSeen, bars, previousClosePaise: fromRupees(open) });
    expect(events.map((event) => event.type)).toEqual([type]);
  });
});

describe('candles that are rescaled late', () => {
  test('release a hold', () => {
    const held = openAt(heldAt(1000), 500, plainSigns(1000)).position;
    const { position } = openAt(held, 500, { ...plainSigns(1000), ...rescaled(1000, 0.5) });
    expect([statusOf(position), position.stopPaise, position.quantity]).toEqual([
      'armed',
      47_500,
      20,
    ]);
  });

  test('leave alone a position that already lives in the new prices', () => {
    const signs = {
      ...plainSigns(500),
      bars: [aBar(YESTERDAY, 500)],
      candleChange: rescaled(1000, 0.5).candleChange,
    };
    expect(openAt(heldAt(500), 500, signs).events).toEqual([]);
  });
});

test('one corrected close is not a rescaled past', () => {
  const stored = [aBar('2026-12-15', 100), aBar('2026-12-16', 102)];
  const halved = [aBar('2026-12-15', 50), aBar('2026-12-16', 51), aBar(YESTERDAY, 52)];
  expect(findCandleChange(stored, halved, TODAY)).toEqual({
    factor: 0.5,
    throughDay: '2026-12-16',
    foundOn: TODAY,
  });
  expect(findCandleChange(stored, [stored[0], aBar('2026-12-16', 105)], TODAY)).toBeNull();
  expect(findCandleChange(stored, stored, TODAY)).toBeNull();
});
