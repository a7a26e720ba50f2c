import { setImmediate as nextTurn } from 'node:timers/promises';
import type { EventView, NotificationView, OrderView, PositionView } from '@stalkmarket/contract';
import { describeStrategy, istDay, Refusal } from '@stalkmarket/core';
import type { Reply } from './bridge.ts';
import { csvOf, type Columns } from './csv.ts';
import type { Parts } from './parts.ts';

const PAGE_SIZE = 200;

// prettier-ignore
const POSITIONS: Columns<PositionView> = [
  'symbol', 'quantity', 'buy_price', 'account', 'product', 'status',
  ['strategy', ({ strategy }) => describeStrategy(strategy)],
  'stop_price', 'highest_price', 'last_price', 'profit', 'realised_profit',
  ['protected', ({ protection }) => protection.protected],
  'created_at', 'id',
];
// prettier-ignore
const ORDERS: Columns<OrderView> = [
  'created_at', 'symbol', 'account', 'reason', 'dry_run', 'status', 'quantity', 'filled_quantity',
  'average_price', 'profit', 'ended_at', 'message', 'id', 'position_id',
];
// prettier-ignore
const EVENTS: Columns<Pick<EventView, 'seq' | 'at' | 'type' | 'symbol' | 'price' | 'stop_price' | 'summary' | 'position_id'>> = [
  'seq', 'at', 'type', 'symbol', 'price', 'stop_price', 'summary', 'position_id',
];
// prettier-ignore
const NOTIFICATIONS: Columns<NotificationView> = [
  'created_at', 'type', 'symbol', 'channel', 'status', 'attempts', 'sent_at', 'error', 'title', 'body',
];

/** All of a user's rows, streamed a page at a time so that no export holds up a tick. */
export function exportOf(parts: Parts, user: string, what: string): Reply {
  const { positions, orders } = parts.portfolio;
  const exports = new Map<string, () => AsyncIterable<string>>([
    ['positions', () => csvOf(POSITIONS, [positions.list(user)])],
    [
      'orders',
      () =>
        csvOf(
          ORDERS,
          pagesOf((page) => orders.list(user, page)),
        ),
    ],
    ['events', () => csvOf(EVENTS, eventPages(parts, user))],
    [
      'notifications',
      () =>
        csvOf(
          NOTIFICATIONS,
          pagesOf((page) => parts.notifier.deliveries.list(user, page)),
        ),
    ],
  ]);
  const body = exports.get(what);
  if (!body) throw new Refusal('not_found', `The exports are ${[...exports.keys()].join(', ')}.`);
  const name = `stalkmarket-${what}-${istDay(parts.clock.now())}.csv`;
  const headers = {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': `attachment; filename="${name}"`,
  };
  return { status: 200, headers, body };
}

async function* pagesOf<Row>(
  read: (page: { limit: number; before: string | undefined }) => {
    items: Row[];
    next: string | null;
  },
): AsyncIterable<Row[]> {
  let before: string | undefined;
  do {
    const { items, next } = read({ limit: PAGE_SIZE, before });
    yield items;
    before = next ?? undefined;
    await nextTurn();
  } while (before !== undefined);
}

function eventPages({ portfolio }: Parts, user: string): AsyncIterable<EventView[]> {
  return pagesOf(({ limit, before: last = '0' }) => {
    const items = portfolio.events.list(user, { limit, after: Number(last), order: 'oldest' });
    return { items, next: items[limit - 1]?.seq.toString() ?? null };
  });
}
