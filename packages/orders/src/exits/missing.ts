// What to do about an order that the order book does not show.
import { formatDate, MINUTE_MS, type EpochMs } from '@stalkmarket/core';
import { closeOrder } from './ending.ts';
import type { ExitRun } from './exit-run.ts';
import { liveOrders, withOrder } from './transitions.ts';

const TELL_AFTER_MS = 15_000;
const ASK_AFTER_MS = 5 * MINUTE_MS;
/** A longer pause between two good readings is not time in which the order was looked for. */
const LONGEST_COUNTED_PAUSE_MS = 10_000;

/** A good reading lacks the order. Orders have taken 83 s to appear, so that proves little. */
export function onAbsent(run: ExitRun, index: number, askedAt: EpochMs): void {
  const { label } = run.deps.broker;
  const pauseMs = askedAt - (run.absentAt ?? askedAt);
  run.absentMs += Math.max(0, Math.min(pauseMs, LONGEST_COUNTED_PAUSE_MS));
  run.absentAt = askedAt;
  if (run.exit.status === 'sending')
    run.move('unknown', 'Looking for the order, which may have been sent.');
  const { exit } = run;
  const isAsked = exit.status === 'asking' && exit.obstacle === 'unknown_outcome';
  if (isAsked && (run.isResendOrdered || exit.cancelAsked)) giveUp(run, index);
  else if (isAsked) return;
  else if (run.absentMs >= ASK_AFTER_MS) {
    run.ask(
      'unknown_outcome',
      `The order has not appeared at ${label} in 5 minutes, and may never have arrived. Look at ` +
        `the orders in the ${label} app: if it is not there, retry. Nothing is sent again unasked.`,
    );
  } else if (run.absentMs >= TELL_AFTER_MS && exit.status !== 'asking') {
    const message =
      `${label} has not confirmed the order. It may still appear, so it is being looked for and ` +
      'not sent again. Do not sell by hand without checking.';
    run.wait('unknown_outcome', message, exit, exit.status);
  }
}

/** The order book cannot be read, so a live order's fate is out of sight. */
export function reportBlindness(run: ExitRun): void {
  const { failure } = run.desk.book;
  const { exit } = run;
  if (!failure || run.now - failure.since < TELL_AFTER_MS || exit.status === 'asking') return;
  const obstacle = failure.error.kind === 'login' ? 'login' : 'unreachable';
  const message = `An order may be at the broker, but its fate cannot be read. ${failure.error.message}`;
  run.wait(obstacle, message, exit, exit.status);
}

/** The order book holds only today. For an order from an earlier day, the holdings tell. */
export async function settleFromHoldings(run: ExitRun, index: number): Promise<void> {
  const { broker, store } = run.deps;
  if (run.exit.status === 'asking' && (run.isResendOrdered || run.exit.cancelAsked)) {
    giveUp(run, index);
    return;
  }
  if (run.now < run.notBefore) return;
  run.notBefore = run.now + MINUTE_MS;
  await run.desk.holdings.sync();
  const { exit } = run;
  const order = exit.orders[index];
  const fall = run.desk.holdings.fallOf(exit.symbol);
  if (!order || order.isOver) return;
  const sent = `The order of ${formatDate(order.sentAt)} was last seen unfinished`;
  if (fall === null && !broker.session.state().loggedIn) {
    run.wait(
      'login',
      `${sent}. Log in to ${broker.label} so that it can be checked.`,
      exit,
      exit.status,
    );
  } else if (fall === null || (fall <= 0 && order.orderId === null)) {
    run.ask(
      'unknown_outcome',
      `${sent}. Check in the ${broker.label} app; if the shares are unsold, retry.`,
    );
  } else {
    const filledQuantity = Math.max(order.filledQuantity, Math.min(fall, order.quantity));
    run.notBefore = 0;
    store.transactions.run(() => {
      const note = `${sent}. By the holdings it sold ${filledQuantity}, taken to be at its limit price.`;
      run.move('working', note, withOrder(exit, index, { filledQuantity }));
      closeOrder(run, run.exit, index);
      if (run.exit.endedAt !== null) return;
      run.move('pending', 'Shares are left.');
      run.wait('stale_price', 'The sale goes on once there is a fresh price.');
    });
  }
}

function giveUp(run: ExitRun, index: number): void {
  run.deps.store.transactions.run(() => {
    closeOrder(run, run.exit, index);
    if (run.exit.endedAt !== null || liveOrders(run.exit).length > 0) return;
    run.move('pending', 'The owner gave the missing order up for lost.');
  });
}
