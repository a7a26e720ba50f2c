import {
  backoffMs,
  formatRupees,
  MINUTE_MS,
  type BookedOrder,
  BrokerError,
  type OrderPort,
  type Paise,
} from '@stalkmarket/core';
import { isLive } from '../settings.ts';
import type { ExitRun } from './exit-run.ts';
import { judgeGuards } from './guards.ts';
import { isFloorTheBand, lowerPrice, slippageFloor } from './pricing.ts';
import { isMendable, restAfter } from './refusals.ts';
import { withOrder } from './transitions.ts';

const REPRICE_EVERY_MS = 3000;
const FAILURES_BEFORE_TELLING = 3;
/** At the lower circuit there is nothing to do but see whether the band has moved. */
const BAND_CHECK_EVERY_MS = 15_000;

/** Works orders that rest unfilled: lowers the price step by step, or takes them off. */
export async function work(
  run: ExitRun,
  orders: OrderPort,
  resting: readonly BookedOrder[],
): Promise<void> {
  const newest = resting.at(-1);
  const index = run.exit.orders.findIndex(({ orderId }) => orderId === newest?.orderId);
  const order = run.exit.orders[index];
  if (!newest || !order) return;
  const isUnwanted = resting.length > 1 || mustComeOff(run);
  const isDue = isUnwanted || run.now - order.sentAt >= REPRICE_EVERY_MS;
  if (!isDue || run.now < run.notBefore) return;
  run.notBefore = run.now + REPRICE_EVERY_MS;
  try {
    const limitPaise = isUnwanted ? null : await nextLimit(run, order.limitPaise);
    if (isUnwanted || (limitPaise !== null && order.changes >= orders.maxChanges)) {
      run.hasCancelled = true;
      await orders.cancel(newest);
    } else if (limitPaise !== null) {
      const counted = withOrder(run.exit, index, { changes: order.changes + 1 });
      run.move('working', `Lowering the limit to ${formatRupees(limitPaise)}.`, counted);
      await orders.reprice(newest, limitPaise);
    } else return;
    run.failures = 0;
  } catch (error) {
    if (!(error instanceof BrokerError)) throw error;
    onFailure(run, index, error, orders);
  }
  // Only the order book shows whether a change took effect.
  run.bookNumber = run.desk.book.begun;
  run.desk.readBook();
}

function mustComeOff(run: ExitRun): boolean {
  const { exit, deps } = run;
  const position = deps.positions.get(exit.positionId);
  if (!position || exit.cancelAsked || !run.isMarketOpen || !isLive(deps.settings)) return true;
  return !judgeGuards(deps, exit, position).halt.passed;
}

/** Null if the order may go no lower, of which the owner is then told. */
async function nextLimit(run: ExitRun, limitPaise: Paise | null): Promise<Paise | null> {
  if (run.exit.status === 'asking') return null;
  await run.readBand();
  const { exit, deps } = run;
  const pricePaise = deps.positions.freshPrice(exit.symbol);
  const from = limitPaise ?? exit.referencePaise;
  if (from === null || exit.status === 'asking') return null;
  const pricing = run.pricing(exit.referencePaise ?? from);
  const lower = lowerPrice(pricing, from, pricePaise);
  if (lower !== null) return lower;
  const rests = `The order rests unfilled at ${formatRupees(from)}`;
  if (isFloorTheBand(pricing) && from > slippageFloor(pricing)) {
    run.notBefore = run.now + BAND_CHECK_EVERY_MS;
    const message = `${rests}, the lower circuit, where there are no buyers. It stays in the queue.`;
    run.wait('no_buyers', message, exit, 'working');
  } else {
    const limit = `${pricing.maxSlippagePct}% under ${formatRupees(pricing.referencePaise)}`;
    run.ask('slippage', `${rests}, and may not go beyond ${limit}. Sell lower, or keep it.`);
  }
  return null;
}

function onFailure(run: ExitRun, index: number, error: BrokerError, orders: OrderPort): void {
  if (isMendable(error)) {
    restAfter(run, error);
    run.wait(
      error.kind,
      `The resting order cannot be changed. ${error.message}`,
      run.exit,
      run.exit.status,
    );
  } else if (error.kind === 'too_many_changes') {
    run.deps.exits.save(withOrder(run.exit, index, { changes: orders.maxChanges }));
  } else if (++run.failures >= FAILURES_BEFORE_TELLING) {
    run.notBefore = run.now + backoffMs(run.failures - 1, REPRICE_EVERY_MS, MINUTE_MS);
    const message = `The resting order can be neither lowered nor cancelled. Still trying, but look at it in the ${run.deps.broker.label} app. ${error.message}`;
    run.wait('unreachable', message, run.exit, run.exit.status);
  }
}
