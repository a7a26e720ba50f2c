import { toRupees, type Product } from '@stalkmarket/core';
import type { Pool } from '../exchange/pool.ts';
import type { Call } from './call.ts';
import { identityOf } from './instruments.ts';
import { PRODUCTS } from './orders.ts';

/** As they stood this morning. Today's sales show only in `cnc_used_quantity`, with open orders. */
export function holdings(call: Call): object[] {
  if (call.fault?.type === 'empty_holdings') return [];
  return poolsOf(call, 'delivery')
    .filter(({ carried }) => carried > 0)
    .map((pool) => {
      const { listing, carried, t1, averagePaise } = pool;
      const { lastPaise, previousClosePaise } = listing.market;
      return {
        ...identityOf(listing, pool.venue),
        isin: listing.isin,
        company_name: listing.name,
        product: 'D',
        quantity: call.account.settings.quantityIncludesT1 ? carried : carried - t1,
        t1_quantity: t1,
        cnc_used_quantity: pool.soldToday + call.exchange.orders.reservedFrom(pool),
        collateral_quantity: pool.pledged,
        average_price: toRupees(averagePaise),
        last_price: toRupees(lastPaise),
        close_price: toRupees(previousClosePaise),
        pnl: (carried * (lastPaise - averagePaise)) / 100,
      };
    });
}

/** Today's delivery trades. */
export function positions(call: Call): object[] {
  return poolsOf(call, 'delivery')
    .filter(({ boughtToday, soldToday }) => boughtToday + soldToday > 0)
    .map((pool) => positionRow(pool, 0));
}

export function mtfPositions(call: Call): object[] {
  return poolsOf(call, 'mtf')
    .filter(({ carried, boughtToday }) => carried + boughtToday > 0)
    .map((pool) => positionRow(pool, pool.carried));
}

function poolsOf({ account }: Call, product: Product): Pool[] {
  return account.demat.pools().filter((pool) => pool.product === product);
}

function positionRow(pool: Pool, overnight: number): object {
  const costPaise = overnight * pool.averagePaise + pool.boughtTodayPaise;
  return {
    ...identityOf(pool.listing, pool.venue),
    product: PRODUCTS[pool.product],
    quantity: overnight + pool.boughtToday - pool.soldToday,
    overnight_quantity: overnight,
    day_buy_quantity: pool.boughtToday,
    day_sell_quantity: pool.soldToday,
    day_buy_price: pool.boughtTodayPaise / (pool.boughtToday || 1) / 100,
    buy_price: costPaise / (overnight + pool.boughtToday || 1) / 100,
    last_price: toRupees(pool.listing.market.lastPaise),
  };
}
