import type { Exit, ExitOrder, Position } from '@stalkmarket/core';
import type { AccountDeps } from '../deps.ts';
import { moved } from './transitions.ts';

export type FoundOrder = Pick<
  ExitOrder,
  'tag' | 'product' | 'quantity' | 'limitPaise' | 'sentAt'
> & {
  readonly orderId: string;
};

/** Makes an order that is already at the broker part of the position's exit, to be followed. */
export function adopt(
  { exits, clock }: AccountDeps,
  exit: Exit,
  found: FoundOrder,
  note: string,
): void {
  const order = { ...found, filledQuantity: 0, averagePricePaise: null, changes: 0, isOver: false };
  exits.save(moved({ ...exit, orders: [...exit.orders, order] }, 'working', note, clock.now()));
}

/** The exit that is under way, or a new one that is not yet saved. */
export function exitFor(
  deps: AccountDeps,
  position: Position,
  reason: Exit['reason'],
  note: string,
): Exit {
  const { exits, broker, clock } = deps;
  const referencePaise = position.hit?.pricePaise ?? position.stopPaise;
  return (
    exits.of(position.id) ??
    exits.draft(position, broker.account, { reason, at: clock.now(), referencePaise, note })
  );
}
