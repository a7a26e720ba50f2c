import type { Paise } from '@stalkmarket/core';
import type { Listing } from './listing.ts';
import type { Objection, OrderTerms } from './order.ts';
import type { Pool } from './pool.ts';

export function objectionToPrice(
  { tickPaise, band }: Listing,
  limitPaise: Paise,
): Objection | null {
  if (limitPaise % tickPaise !== 0) return { reason: 'off_tick', tickPaise };
  if (limitPaise < band.lowerPaise) return { reason: 'under_band', band };
  if (limitPaise > band.upperPaise) return { reason: 'over_band', band };
  return null;
}

/** `reserved` counts the shares that other open orders are already selling. */
export function objectionToSale(
  { account, listing, quantity }: OrderTerms,
  pool: Pool,
  reserved: number,
): Objection | null {
  const locked = listing.isTradeToTrade ? pool.boughtToday : 0;
  const available = Math.max(0, pool.owned - locked - reserved);
  if (quantity > available) return { reason: 'no_shares', available };
  if (!account.needsTpin) return null;
  const fromDemat = pool.soldToday + reserved + quantity - pool.boughtToday;
  const uncovered = Math.min(quantity, fromDemat - account.authorisedQuantity(pool));
  return uncovered > 0 ? { reason: 'needs_tpin', quantity: uncovered } : null;
}
