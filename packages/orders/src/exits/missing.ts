// What to do about an order that the order book does not show.
import { MINUTE_MS, type EpochMs } from '@stalkmarket/core';
import { closeOrder } from './ending.ts';
import type { ExitRun } from './exit-run.ts';
import { liveOrders } from './transitions.ts';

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

export function giveUp(run: ExitRun, index: number): void {
  run.deps.store.transactions.run(() => {
    closeOrder(run, run.exit, index);
    if (run.exit.endedAt !== null || liveOrders(run.exit).length > 0) return;
    run.move('pending', 'The owner gave the missing order up for lost.');
  });
}
