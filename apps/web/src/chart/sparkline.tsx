import type { ReactNode } from 'react';

const WIDTH = 84;
const HEIGHT = 26;
const EDGE = 2;
/** Keeps a move of a few paise from looking like a crash. */
const LEAST_SPAN_PCT = 1;

export function Sparkline({ prices }: { readonly prices: readonly number[] }): ReactNode {
  const [first = 0, last = 0] = [prices[0], prices.at(-1)];
  if (prices.length < 2) return null;
  const [lowest, highest] = [Math.min(...prices), Math.max(...prices)];
  const span = Math.max(highest - lowest, (highest * LEAST_SPAN_PCT) / 100);
  const points = prices.map((price, index) => {
    const height = 0.5 + (price - (lowest + highest) / 2) / span;
    return `${(index * WIDTH) / (prices.length - 1)},${HEIGHT - EDGE - height * (HEIGHT - 2 * EDGE)}`;
  });
  return (
    <svg
      className={`sparkline ${last < first ? 'loss' : 'gain'}`}
      width={WIDTH}
      height={HEIGHT}
      role="img"
      aria-label={last < first ? 'Down lately' : 'Up or level lately'}
    >
      <polyline points={points.join(' ')} />
    </svg>
  );
}
