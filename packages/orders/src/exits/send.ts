import {
  BrokerError,
  countOf,
  eventAbout,
  filledQuantityOf,
  formatRupees,
  MINUTE_MS,
  valueOf,
  type Exit,
  type OrderPort,
  type Position,
  type SellRequest,
} from '@stalkmarket/core';
import type { BackstopKeeper } from '../backstop/backstop-keeper.ts';
import { clearToSend, type Cleared } from './clearance.ts';
import { endAsCancelled, endAsFilled } from './ending.ts';
import { subjectOf } from './exit-book.ts';
import type { ExitRun } from './exit-run.ts';
import { firstPrice } from './pricing.ts';
import { isMendable, learnFrom, onRefusal, restAfter } from './refusals.ts';
import { newTag } from './tags.ts';
import { liveOrders, moved, withOrder } from './transitions.ts';

/** An exit that has stood still for longer, as across a restart, counts as one that waited. */
const PROMPT_WITHIN_MS = 10_000;
const BACKSTOP_RETRY_MS = 2000;

/** Takes an exit that has no order at the broker one step towards having one. */
export async function send(run: ExitRun, orders: OrderPort): Promise<void> {
  const cleared = recheck(run, hasWaited(run));
  if (!cleared) return;
  const { position, pricePaise } = cleared;
  if (run.desk.isUnreconciled) {
    run.wait(
      'unreachable',
      'A backup was restored, and the broker has not been checked against it yet.',
    );
    return;
  }
  const { backstops } = run.desk;
  if (backstops?.records.of(position.id) && !(await clearBackstop(run, backstops))) return;
  // While it waited, the owner may have sold by hand; and "none" may be an old reading.
  const { holdings } = run.desk;
  if (hasWaited(run) || !holdings.nextLot(position)) await holdings.sync();
  else if (holdings.firstLook) await holdings.firstLook;

  // Its place in the queue for the rate limit does not count as waiting.
  const hadWaited = hasWaited(run);
  const attempt = { before: null as Exit | null };
  try {
    const orderId = await orders.sell(valueOf(position.quantity, pricePaise), () => {
      const final = recheck(run, hadWaited);
      attempt.before = final?.exit ?? null;
      return final && commitIntent(run, final);
    });
    if (orderId !== null) run.keep(() => notePlaced(run, orderId));
  } catch (error) {
    if (!(error instanceof BrokerError)) throw error;
    await onFailure(run, attempt.before, error);
  }
  run.bookNumber = run.desk.book.begun;
  if (liveOrders(run.exit).length > 0) run.desk.readBook();
}

function hasWaited({ exit, now }: ExitRun): boolean {
  return exit.status === 'waiting' || now - (exit.steps.at(-1)?.at ?? 0) > PROMPT_WITHIN_MS;
}

/** Runs again after every wait, since the owner or the market may have acted meanwhile. */
function recheck(run: ExitRun, hadWaited: boolean): Cleared | null {
  const { exit, deps } = run;
  const position = deps.positions.get(exit.positionId);
  if (run.desk.isStopped || exit.endedAt !== null || liveOrders(exit).length > 0) return null;
  if (!position && deps.store.positions.get(exit.positionId)?.closeReason === 'sold') {
    endAsFilled(deps, exit);
  } else if (!position) endAsCancelled(deps, exit, 'The position was closed in another way.');
  else if (exit.cancelAsked) endAsCancelled(deps, exit, 'Cancelled by the owner.');
  else if (exit.status !== 'asking') return clearToSend(run, position, hadWaited);
  return null;
}

/** No order leaves until the backstop is known to be gone without having fired. */
async function clearBackstop(run: ExitRun, backstops: BackstopKeeper): Promise<boolean> {
  const fate = await backstops.retire(run.exit.positionId, 'An exit takes over.');
  const { exit } = run;
  if (fate === 'gone') return true;
  if (fate === 'fired' || exit.endedAt !== null || exit.status === 'asking') return false;
  if (isMendable(fate)) {
    restAfter(run, fate);
    run.wait(fate.kind, `The backstop must be cancelled first. ${fate.message}`);
  } else {
    run.notBefore = run.now + BACKSTOP_RETRY_MS;
    run.wait(
      'backstop',
      `The sale waits until the backstop is surely cancelled (${fate.message}).`,
    );
  }
  return false;
}

/** Stores the order and its tag. Only then may the request leave. */
function commitIntent(run: ExitRun, cleared: Cleared): SellRequest | null {
  const { exit, position, pricePaise, referencePaise } = cleared;
  const lot = exit.waived.includes('no_shares') ? position : run.desk.holdings.nextLot(position);
  if (!lot) {
    onNothingToSell(run, position);
    return null;
  }
  const { symbol } = position;
  const { product, quantity } = lot;
  const price = firstPrice(run.pricing(referencePaise), pricePaise);
  const protectionPct = run.isLimitOnly ? null : price.protectionPct;
  const { limitPaise } = price;
  const tag = newTag(run.deps.store, position.id);
  const order = { tag, product, quantity, limitPaise, sentAt: run.now };
  const unfilled = {
    orderId: null,
    filledQuantity: 0,
    averagePricePaise: null,
    changes: 0,
    isOver: false,
  };
  run.move('sending', `Selling ${countOf(quantity, 'share')} near ${formatRupees(pricePaise)}.`, {
    ...exit,
    symbol,
    quantity: filledQuantityOf(exit) + position.quantity,
    orders: [...exit.orders, { ...order, ...unfilled }],
  });
  run.absentMs = 0;
  run.absentAt = null;
  run.isResendOrdered = run.hasCancelled = false;
  return { tag, symbol, product, quantity, limitPaise, protectionPct };
}

function onNothingToSell(run: ExitRun, position: Position): void {
  const { deps, exit } = run;
  const none = `${deps.broker.label} shows no shares of ${position.symbol} to sell.`;
  if (position.awaitsCredit) {
    run.notBefore = run.now + MINUTE_MS;
    run.wait('no_shares', `${none} The sale goes on once the new shares are credited.`);
  } else if (filledQuantityOf(exit) === 0) {
    run.ask('no_shares', `${none} If it has them, retry; if not, remove the position.`);
  } else {
    deps.store.transactions.run(() => {
      endAsFilled(deps, exit);
      deps.positions.tell(position.id, { type: 'sold_out' });
    });
  }
}

/** The broker has the exit's order at `index`, by its reply or by its order book. */
export function notePlaced(
  run: ExitRun,
  brokerOrderId: string,
  index = run.exit.orders.length - 1,
): void {
  const { deps, now } = run;
  const exit = withOrder(run.exit, index, { orderId: brokerOrderId });
  const facts = { orderId: exit.id, quantity: exit.orders[index]?.quantity ?? 0, brokerOrderId };
  deps.exits.save(
    moved(exit, 'working', `${deps.broker.label} has order ${brokerOrderId}.`, now),
    eventAbout(subjectOf(exit), now, 'EXIT_PLACED', facts),
  );
  run.failures = 0;
}

async function onFailure(run: ExitRun, before: Exit | null, error: BrokerError): Promise<void> {
  if (before && error.kind === 'unknown') {
    run.keep(() =>
      run.move('unknown', `No clear answer (${error.message}). Looking for the order.`),
    );
    return;
  }
  // Without an intent nothing left, whatever the error says.
  const refusal = error.kind === 'unknown' ? new BrokerError('never_sent', error.message) : error;
  run.keep(() => {
    const { exit } = run;
    if (exit.endedAt !== null || exit.status === 'asking') return;
    // The broker has no such order, so the record goes back to before the attempt.
    const { cancelAsked, waived } = exit;
    onRefusal(run, { ...(before ?? exit), cancelAsked, waived }, refusal);
  });
  await learnFrom(run, error);
}
