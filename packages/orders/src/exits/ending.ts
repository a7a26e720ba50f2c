import {
  averagePriceOf,
  countOf,
  eventAbout,
  filledQuantityOf,
  formatRupees,
  paise,
  profitOf,
  type Exit,
} from '@stalkmarket/core';
import type { AccountDeps, Shared } from '../deps.ts';
import { subjectOf } from './exit-book.ts';
import type { ExitRun } from './exit-run.ts';
import { liveOrders, moved, withOrder } from './transitions.ts';

/** Marks an order as over and books its fills to the position, in one transaction. */
export function closeOrder(run: ExitRun, from: Exit, index: number): void {
  const { store, positions, exits } = run.deps;
  const order = from.orders[index];
  const position = positions.get(from.positionId);
  const exit = withOrder(from, index, { isOver: true });
  if (!order || order.filledQuantity === 0) {
    exits.save(exit);
    return;
  }
  const { filledQuantity: quantity } = order;
  const pricePaise = order.averagePricePaise ?? order.limitPaise ?? exit.referencePaise ?? paise(0);
  const gainPaise = position ? profitOf(quantity, position.buyPricePaise, pricePaise) : 0;
  const booked = {
    ...withOrder(exit, index, { averagePricePaise: pricePaise }),
    profitPaise: paise(exit.profitPaise + gainPaise),
  };
  const isAllSold = quantity >= (position?.quantity ?? 0) && liveOrders(booked).length === 0;
  store.transactions.run(() => {
    if (isAllSold) endAsFilled(run.deps, booked);
    else exits.save(booked);
    run.desk.holdings.noteSale(exit.symbol, order);
    if (position) positions.tell(position.id, { type: 'sold', quantity, pricePaise });
  });
}

export function endAsFilled({ exits, clock }: AccountDeps, exit: Exit): void {
  const at = clock.now();
  const quantity = filledQuantityOf(exit);
  const averagePricePaise = averagePriceOf(exit) ?? paise(0);
  const note = `Sold ${countOf(quantity, 'share')} at ${formatRupees(averagePricePaise)}.`;
  const facts = { orderId: exit.id, quantity, averagePricePaise, profitPaise: exit.profitPaise };
  exits.save(
    { ...moved(exit, 'filled', note, at), quantity },
    eventAbout(subjectOf(exit), at, 'EXIT_FILLED', facts),
  );
}

export function endAsCancelled({ exits, clock }: Shared, exit: Exit, message: string): Exit {
  const at = clock.now();
  const facts = { orderId: exit.id, filledQuantity: filledQuantityOf(exit), message };
  return exits.save(
    moved(exit, 'cancelled', message, at),
    eventAbout(subjectOf(exit), at, 'EXIT_CANCELLED', facts),
  );
}
