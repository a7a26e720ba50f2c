import type { EpochMs, Exit, ExitObstacle, ExitOrder, ExitStatus } from '@stalkmarket/core';

const MAX_STEPS = 60;

/** Every legal change of an exit's status. An end has no way out. */
const NEXT: Readonly<Record<ExitStatus, readonly ExitStatus[]>> = {
  // The intent is stored and nothing is at the broker.
  pending: ['sending', 'working', 'waiting', 'asking', 'filled', 'cancelled', 'dry_run'],
  // The tag is stored, and the request may have left.
  sending: ['working', 'unknown', 'pending', 'waiting', 'asking'],
  // The request may or may not have become an order. Nothing is sent until that is known.
  unknown: ['working', 'pending', 'asking'],
  // The broker has the order.
  working: ['filled', 'pending', 'asking'],
  // Something is in the way, and the exit goes on by itself when that passes.
  waiting: ['sending', 'working', 'pending', 'asking', 'filled', 'cancelled'],
  // Only the owner, or an order that still fills, moves it on.
  asking: ['pending', 'working', 'filled', 'cancelled'],
  filled: [],
  cancelled: [],
  dry_run: [],
};

/** @throws Error for a change that is not in the table, which is a bug. */
export function moved(
  exit: Exit,
  status: ExitStatus,
  note: string,
  at: EpochMs,
  obstacle: ExitObstacle | null = null,
): Exit {
  if (exit.endedAt !== null || (status !== exit.status && !NEXT[exit.status].includes(status))) {
    throw new Error(`An exit cannot go from ${exit.status} to ${status}`);
  }
  const steps = [...exit.steps, { at, status, note }];
  return {
    ...exit,
    status,
    obstacle,
    // How it began and how it stands matter more than the middle.
    steps: steps.length > MAX_STEPS ? steps.toSpliced(MAX_STEPS / 2, 1) : steps,
    endedAt: NEXT[status].length === 0 ? at : null,
  };
}

/** Orders that may still fill. */
export function liveOrders(exit: Exit): ExitOrder[] {
  return exit.orders.filter((order) => !order.isOver);
}

export function withOrder(exit: Exit, index: number, change: Partial<ExitOrder>): Exit {
  return {
    ...exit,
    orders: exit.orders.map((order, place) => (place === index ? { ...order, ...change } : order)),
  };
}
