import { Refusal, type Position } from '@stalkmarket/core';
import type { Context } from '../context.ts';

export function openPositionsOf({ engine }: Context, user: string): Position[] {
  return engine.all().filter((position) => position.user === user);
}

/** Another user's position is as good as none. */
export function positionOf({ engine, store }: Context, user: string, id: string): Position {
  const position = engine.get(id) ?? store.positions.get(id);
  if (position?.user !== user) throw new Refusal('not_found', 'There is no such position.');
  return position;
}

export function openPositionOf(context: Context, user: string, id: string): Position {
  const position = positionOf(context, user, id);
  if (position.closedAt !== null) throw new Refusal('conflict', `${position.symbol} is closed.`);
  return position;
}
