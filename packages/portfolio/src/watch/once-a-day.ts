import { istDay, type NewEvent } from '@stalkmarket/core';
import type { Context } from '../context.ts';

type Notice = Omit<Extract<NewEvent, { type: 'NOTICE' }>, 'type' | 'at'>;

export function wasToldToday({ store, clock }: Context, key: string): boolean {
  return store.memos.at(`told:${key}`).read() === istDay(clock.now());
}

/** Sends a notice unless the one under this key has gone out today, restarts included. */
export function tellOnceADay(context: Context, key: string, compose: () => Notice): void {
  const { store, clock } = context;
  if (wasToldToday(context, key)) return;
  const notice = compose();
  store.transactions.attempt(() => {
    store.memos.at(`told:${key}`).write(istDay(clock.now()));
    store.journal.append({ type: 'NOTICE', at: clock.now(), ...notice });
  });
}
