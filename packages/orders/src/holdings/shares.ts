import type { Holding, Paise, Product } from '@stalkmarket/core';

/** All that an account holds of one share. */
export interface Share {
  readonly pools: Record<Product, number>;
  readonly soldToday: number;
  readonly isin: string | null;
  readonly averagePricePaise: Paise | null;
}

/** What the account held when it was last reconciled, less what StalkMarket has sold since. */
export type Baseline = Record<string, { readonly quantity: number; readonly isin: string | null }>;

export function bySymbol(holdings: readonly Holding[]): Map<string, Share> {
  const shares = new Map<string, Share>();
  for (const { symbol, product, quantity, soldToday, isin, averagePricePaise } of holdings) {
    const before = shares.get(symbol);
    const pools = before?.pools ?? { delivery: 0, mtf: 0 };
    pools[product] += quantity;
    shares.set(symbol, {
      pools,
      soldToday: soldToday + (before?.soldToday ?? 0),
      isin: before?.isin ?? isin,
      averagePricePaise: before?.averagePricePaise ?? averagePricePaise,
    });
  }
  return shares;
}

export function heldOf(share: Share | undefined): number {
  return share ? share.pools.delivery + share.pools.mtf : 0;
}
