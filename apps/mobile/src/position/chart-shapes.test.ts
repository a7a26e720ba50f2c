import { expect, test } from '@jest/globals';
import { chartShapes } from './chart-shapes.ts';

// With the inset of 8, both axes run from 8 to 108.
const FRAME = { width: 116, height: 116 };
const on = <Price>(day: number, price: Price) => ({ at: `2026-12-${day}T05:00:00.000Z`, price });
const prices = [on(17, 150), on(18, 200), on(21, 180)];

test('a weekend takes no more room than a night', () => {
  expect(chartShapes({ prices, stops: [], marks: [] }, FRAME)?.pricePath).toBe(
    'M8 108L58 8L108 48',
  );
});

test('the stop is a staircase that runs on to the last price', () => {
  const shapes = chartShapes({ prices, stops: [on(17, 100), on(18, 170)], marks: [] }, FRAME);
  expect(shapes?.stopPath).toBe('M8 108H58V38H108');
  expect(shapes?.levels.map(({ price }) => price)).toEqual([100, 120, 140, 160, 180, 200]);
});

test('no stop is drawn while there was none', () => {
  const stops = [on(17, 100), on(18, null), on(21, 170)];
  expect(chartShapes({ prices, stops, marks: [] }, FRAME)?.stopPath).toBe('M8 108H58M108 38H108');
});

test('stops that were replaced before the first price do not stretch the scale', () => {
  const stops = [on(10, 20), on(11, 100)];
  expect(chartShapes({ prices, stops, marks: [] }, FRAME)?.stopPath).toBe('M8 108H108');
});

test('a mark after the last price stays inside the frame', () => {
  const marks = [{ ...on(22, 100), type: 'fill' as const }];
  expect(chartShapes({ prices, stops: [], marks }, FRAME)?.marks).toEqual([
    { type: 'fill', x: 108, y: 108 },
  ]);
});

test('a price that never moved is a level line, and one price is no chart', () => {
  const flat = [on(17, 100), on(18, 100)];
  expect(chartShapes({ prices: flat, stops: [], marks: [] }, FRAME)?.pricePath).toBe(
    'M8 58L108 58',
  );
  expect(chartShapes({ prices: [on(17, 100)], stops: [], marks: [] }, FRAME)).toBeNull();
});

test.each([
  [140, 1],
  [20, 0],
])(
  'a buy at %d makes %d marks, so that a distant one does not flatten the chart',
  (price, count) => {
    const marks = [{ ...on(17, price), type: 'buy' as const }];
    expect(chartShapes({ prices, stops: [], marks }, FRAME)?.marks).toHaveLength(count);
  },
);
