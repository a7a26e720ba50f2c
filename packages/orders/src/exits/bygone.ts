// The order book holds only today. For an order from an earlier day, only the holdings can tell.
import { countOf, formatDate, MINUTE_MS, sumOf, type ExitOrder } from '@stalkmarket/core';
import { closeOrder } from './ending.ts';
import type { ExitRun } from './exit-run.ts';
import { giveUp } from './missing.ts';
import { liveOrders, withOrder } from './transitions.ts';

export async function settleFromHoldings(run: ExitRun, index: number): Promise<void> {
  const { broker } = run.deps;
  if (run.exit.status === 'asking' && (run.isResendOrdered || run.exit.cancelAsked)) {
    giveUp(run, index);
    return;
  }
  if (run.now < run.notBefore) return;
  run.notBefore = run.now + MINUTE_MS;
  await run.desk.holdings.sync();
  const { exit } = run;
  const order = exit.orders[index];
  if (!order || order.isOver) return;
  const fall = run.desk.holdings.fallOf(exit.symbol);
  const sold = fall === null ? null : soldBy(order, unsettledIn(run), fall);
  const sent = `The order of ${formatDate(order.sentAt)} was last seen unfinished`;
  if (sold !== null) book(run, index, sold, sent);
  else if (fall === null && !broker.session.state().loggedIn) {
    run.wait(
      'login',
      `${sent}. Log in to ${broker.label} so that it can be checked.`,
      exit,
      exit.status,
    );
  } else {
    const since =
      fall !== null && fall > 0
        ? `, and ${countOf(fall, 'share')} have left the account since`
        : '';
    const advice = `Check in the ${broker.label} app. If it sold nothing, retry; if it sold, remove the position.`;
    run.ask('unknown_outcome', `${sent}${since}. ${advice}`);
  }
}

/** Every order of ours in this share whose fills are not booked yet. */
function unsettledIn({ deps, exit }: ExitRun): ExitOrder[] {
  return deps.exits
    .open()
    .filter(({ account, symbol }) => account === exit.account && symbol === exit.symbol)
    .flatMap(liveOrders);
}

/** Null where the fall in the holdings fits more than one story. */
function soldBy(order: ExitOrder, unsettled: readonly ExitOrder[], fall: number): number | null {
  if (fall >= sumOf(unsettled, ({ quantity }) => quantity)) return order.quantity;
  const seen = sumOf(unsettled, ({ filledQuantity }) => filledQuantity);
  if (fall === seen) return order.orderId === null ? null : order.filledQuantity;
  return unsettled.length === 1 && fall > seen ? fall : null;
}

function book(run: ExitRun, index: number, filledQuantity: number, sent: string): void {
  const wasSeen = run.exit.orders[index]?.filledQuantity === filledQuantity;
  const price = wasSeen ? '' : ', taken to be at its limit price';
  const note = `${sent}. By the holdings it sold ${countOf(filledQuantity, 'share')}${price}.`;
  run.notBefore = 0;
  run.deps.store.transactions.run(() => {
    run.move('working', note, withOrder(run.exit, index, { filledQuantity }));
    closeOrder(run, run.exit, index);
    if (run.exit.endedAt !== null) return;
    run.move('pending', 'Shares are left.');
    // A purchase in the meantime would hide part of what was sold.
    if (wasSeen) run.wait('stale_price', 'The sale goes on once there is a fresh price.');
    else run.ask('sold_elsewhere', `${note} Check that, then sell the rest or keep it.`);
  });
}
