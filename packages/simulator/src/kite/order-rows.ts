import { istDateTime, toRupees } from '@stalkmarket/core';
import type { Order, OrderStatus } from '../exchange/order.ts';
import type { KiteAccount } from './account.ts';
import { KITE_PRODUCTS } from './call.ts';
import { identityOf } from './instruments.ts';
import { wordsFor } from './replies.ts';

const STATUSES: Record<OrderStatus, string> = {
  pending: 'PUT ORDER REQ RECEIVED',
  open: 'OPEN',
  filled: 'COMPLETE',
  cancelled: 'CANCELLED',
  rejected: 'REJECTED',
};

export function orderRow(order: Order, account: KiteAccount): object {
  const { status, tag, protectionPct, filledQuantity } = order;
  const left = order.quantity - filledQuantity;
  const reachedExchange = status !== 'pending' && status !== 'rejected';
  const message = order.rejection && wordsFor(order.rejection);
  const tags = [
    ...(tag === null ? [] : [tag]),
    ...(protectionPct === undefined ? [] : ['mktp', `mktp:${protectionPct.toFixed(2)}`]),
  ];
  return {
    placed_by: account.userId,
    order_id: order.id,
    exchange_order_id: reachedExchange ? `1${order.id.slice(-15)}` : null,
    parent_order_id: null,
    status: STATUSES[status],
    status_message: message,
    status_message_raw: message && `RMS:${message}`,
    order_timestamp: istDateTime(order.placedAt),
    exchange_update_timestamp: reachedExchange ? istDateTime(order.updatedAt) : null,
    exchange_timestamp: reachedExchange ? istDateTime(order.placedAt) : null,
    variety: 'regular',
    modified: order.modifications > 0,
    ...identityOf(order.listing, order.venue),
    order_type: 'LIMIT',
    transaction_type: order.side.toUpperCase(),
    validity: 'DAY',
    validity_ttl: 0,
    product: KITE_PRODUCTS[order.product],
    quantity: order.quantity,
    disclosed_quantity: 0,
    price: toRupees(order.limitPaise),
    trigger_price: 0,
    average_price: filledQuantity > 0 ? order.filledPaise / filledQuantity / 100 : 0,
    filled_quantity: filledQuantity,
    // Kite counts what was cancelled as pending too.
    pending_quantity: status === 'rejected' ? 0 : left,
    cancelled_quantity: status === 'cancelled' ? left : 0,
    market_protection: 0,
    meta: {},
    tag,
    ...(tags.length > 0 && { tags }),
    guid: order.by === 'api' ? `sim${order.id}` : null,
  };
}

/** `UPDATE`, for a partial fill or a modification, is a status that only pushes have. */
export function orderUpdate(order: Order, account: KiteAccount): object {
  const isUpdate = order.status === 'open' && order.filledQuantity + order.modifications > 0;
  return {
    ...orderRow(order, account),
    user_id: account.userId,
    unfilled_quantity: 0,
    ...(isUpdate && { status: 'UPDATE' }),
  };
}
