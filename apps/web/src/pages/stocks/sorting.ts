import type { PositionView } from '@stalkmarket/contract';

export const SORT_ORDERS = {
  attention: 'Unprotected first',
  symbol: 'By name',
  distance: 'Nearest the stop',
  profit: 'Most profit',
  value: 'Largest',
};
export type SortOrder = keyof typeof SORT_ORDERS;

const RANKS: Record<SortOrder, (position: PositionView) => number> = {
  attention: ({ protection }) => Number(protection.protected),
  symbol: () => 0,
  distance: ({ distance_pct }) => distance_pct ?? Number.MAX_VALUE,
  profit: ({ profit }) => -(profit ?? 0),
  value: ({ quantity, last_price, buy_price }) => -quantity * (last_price ?? buy_price),
};

export function sorted(positions: readonly PositionView[], order: SortOrder): PositionView[] {
  const rank = RANKS[order];
  return positions.toSorted(
    (a, b) => rank(a) - rank(b) || Number(a.symbol > b.symbol) - Number(a.symbol < b.symbol),
  );
}
