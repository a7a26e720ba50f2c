import type { History } from '@stalkmarket/contract';

export interface Frame {
  readonly width: number;
  readonly height: number;
}

export interface ChartShapes {
  readonly pricePath: string;
  readonly stopPath: string;
  readonly marks: readonly { type: History['marks'][number]['type']; x: number; y: number }[];
  readonly levels: readonly { price: number; y: number }[];
}

/** Keeps a mark at the edge whole. */
const INSET = 8;
const MOST_LEVELS = 5;

/** Prices stand evenly apart, so that nights and weekends take no room. Null: too few to draw. */
export function chartShapes({ prices, stops, marks }: History, frame: Frame): ChartShapes | null {
  if (prices.length < 2) return null;
  const times = prices.map(({ at }) => Date.parse(at));
  const lastIndex = prices.length - 1;
  const xAt = (index: number): number =>
    tenths(INSET + (index / lastIndex) * (frame.width - 2 * INSET));
  const xOf = (time: string): number => {
    const at = Date.parse(time);
    const index = times.findIndex((seenAt) => seenAt >= at);
    return xAt(index === -1 ? lastIndex : index);
  };

  const steps = stopsOnShow(stops, times[0] ?? 0);
  const lines = rangeOf([...prices, ...steps]);
  // Shares bought long ago, far from today's price, would flatten both lines.
  const reach = (lines.high - lines.low) / 2;
  const shown = marks.filter(
    ({ type, price }) =>
      type !== 'buy' || (price >= lines.low - reach && price <= lines.high + reach),
  );
  const { low, high } = rangeOf([...prices, ...steps, ...shown]);
  const yOf = (price: number): number =>
    tenths(INSET + ((high - price) / (high - low)) * (frame.height - 2 * INSET));

  const staircase = steps.map(({ at, price }, index) => {
    if (price === null) return '';
    const next = steps[index + 1];
    const joinsLast = typeof steps[index - 1]?.price === 'number';
    const start = joinsLast ? `V${yOf(price)}` : `M${xOf(at)} ${yOf(price)}`;
    return `${start}H${next ? xOf(next.at) : xAt(lastIndex)}`;
  });
  return {
    pricePath: `M${prices.map(({ price }, index) => `${xAt(index)} ${yOf(price)}`).join('L')}`,
    stopPath: staircase.join(''),
    marks: shown.map(({ type, at, price }) => ({ type, x: xOf(at), y: yOf(price) })),
    levels: roundLevels(low, high).map((price) => ({ price, y: yOf(price) })),
  };
}

/** Of the stops from before the first price, only the last still stood. */
function stopsOnShow(stops: History['stops'], from: number): History['stops'] {
  const earlier = stops.filter(({ at }) => Date.parse(at) < from).length;
  return stops.slice(Math.max(0, earlier - 1));
}

function rangeOf(points: History['stops']): { low: number; high: number } {
  const prices = points.flatMap(({ price }) => price ?? []);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  return low === high ? { low: low * 0.99, high: high * 1.01 } : { low, high };
}

function roundLevels(low: number, high: number): number[] {
  const least = Math.max(0.01, (high - low) / MOST_LEVELS);
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  const count = Math.floor(high / step) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toFixed(2)));
}

function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}
