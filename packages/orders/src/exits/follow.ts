import { istDay, type BookedOrder, type ExitOrder, type OrderPort } from '@stalkmarket/core';
import type { Reading } from '../shared-read.ts';
import { settleFromHoldings } from './bygone.ts';
import { closeOrder } from './ending.ts';
import type { ExitRun } from './exit-run.ts';
import { onAbsent, reportBlindness } from './missing.ts';
import { hasTooManySetbacks, learnFrom, onRefusal } from './refusals.ts';
import { notePlaced } from './send.ts';
import { liveOrders, moved, withOrder } from './transitions.ts';
import { work } from './work.ts';

/** Brings an exit's orders up to date with the order book, which is the truth. */
export async function follow(run: ExitRun, orders: OrderPort): Promise<void> {
  const today = istDay(run.now);
  const bygone = run.exit.orders.findIndex(
    ({ isOver, sentAt }) => !isOver && istDay(sentAt) < today,
  );
  if (bygone >= 0) return settleFromHoldings(run, bygone);

  const reading = run.desk.book.latest;
  if (!reading || reading.number <= run.bookNumber) {
    reportBlindness(run);
    return;
  }
  run.bookNumber = reading.number;
  const resting: BookedOrder[] = [];
  for (const [index, order] of run.exit.orders.entries()) {
    // One that was given up for lost is still looked for.
    const wasGivenUp = order.isOver && order.orderId === null;
    if (run.exit.endedAt !== null || (order.isOver && !wasGivenUp)) continue;
    const booked = reading.value.find((row) => isSameOrder(row, order));
    if (!booked && !wasGivenUp) onAbsent(run, index, reading.askedAt);
    if (booked && (await update(run, index, booked, reading))) resting.push(booked);
  }
  if (resting.length > 0) await work(run, orders, resting);
}

function isSameOrder(booked: BookedOrder, { orderId, tag }: ExitOrder): boolean {
  return booked.orderId === orderId || (tag !== null && booked.tag === tag);
}

/** True if the order still rests. */
async function update(
  run: ExitRun,
  index: number,
  booked: BookedOrder,
  reading: Reading<unknown>,
): Promise<boolean> {
  const { deps } = run;
  const { obstacle, orders } = run.exit;
  const known = orders[index];
  if (!known) return false;
  if (known.orderId === null || obstacle === 'unknown_outcome')
    notePlaced(run, booked.orderId, index);
  const seen = {
    isOver: false,
    filledQuantity: Math.max(known.filledQuantity, booked.filledQuantity),
    averagePricePaise: booked.averagePricePaise ?? known.averagePricePaise,
    limitPaise: booked.limitPaise ?? known.limitPaise,
  };
  // Only a fill shows that a refusal is mended: some brokers give an id first and reject later.
  if (seen.filledQuantity > known.filledQuantity) run.desk.noteRefusal(null);
  const exit = withOrder(run.exit, index, seen);
  const hasLapsed = reading.askedAt >= (deps.calendar.sessionAt(known.sentAt)?.endsAt ?? Infinity);
  if (booked.status === 'open' && !hasLapsed) {
    if (seen.filledQuantity > known.filledQuantity) {
      const note = `${seen.filledQuantity} of ${known.quantity} sold so far.`;
      deps.exits.save(moved(exit, exit.status, note, run.now, exit.obstacle));
    } else if (known.isOver || seen.limitPaise !== known.limitPaise) deps.exits.save(exit);
    return true;
  }
  deps.store.transactions.run(() => {
    closeOrder(run, exit, index);
    if (run.exit.endedAt === null && liveOrders(run.exit).length === 0) goOnAfter(run, booked);
  });
  if (booked.rejection) await learnFrom(run, booked.rejection);
  return false;
}

/** The order is over and shares are left. */
function goOnAfter(run: ExitRun, { status, rejection }: BookedOrder): void {
  const { label } = run.deps.broker;
  if (!run.isMarketOpen) {
    run.move('pending', 'The order was left over at the close.', { ...run.exit, told: null });
    run.band = null;
  } else if (status === 'filled' || run.exit.cancelAsked || isReplacing(run)) {
    run.move('pending', 'The order is over, and shares are left.');
  } else if (rejection) {
    run.move('pending', `${label} rejected the order.`);
    onRefusal(run, run.exit, rejection);
  } else {
    run.ask(
      'refused',
      `The order was cancelled at ${label} with shares unsold. Sell the rest, or keep it.`,
    );
  }
}

function isReplacing(run: ExitRun): boolean {
  return run.hasCancelled && !hasTooManySetbacks(run);
}
