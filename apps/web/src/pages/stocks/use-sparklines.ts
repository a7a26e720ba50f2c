import { MINUTE_MS } from '@stalkmarket/core';
import { useQuery } from '@tanstack/react-query';
import type { PositionView } from '@stalkmarket/contract';
import { api } from '../../api/session.ts';

/** Gives a position's recent prices, ending with its last. */
export function useSparklines(): (position: PositionView) => number[] {
  const { data } = useQuery({
    queryKey: ['sparklines'],
    queryFn: async () =>
      new Map((await api.sparklines()).items.map(({ symbol, prices }) => [symbol, prices])),
    staleTime: MINUTE_MS,
    refetchInterval: MINUTE_MS,
  });
  return ({ symbol, last_price }) => [
    ...(data?.get(symbol) ?? []),
    ...(last_price === null ? [] : [last_price]),
  ];
}
