// A restored database knows nothing of what was sold after its backup was made.
import { countOf, startOfIstDay, type BookedOrder, type Position } from '@stalkmarket/core';
import type { AccountDeps } from './deps.ts';
import type { Desk } from './desk.ts';
import { adopt, exitFor } from './exits/adopt.ts';
import { tagPrefixOf } from './exits/tags.ts';

/** False if the broker could not be read, in which case nothing may be sent yet. */
export async function reconcileAfterRestore(deps: AccountDeps, desk: Desk): Promise<boolean> {
  const { store, positions, broker } = deps;
  const book = await desk.book.fresh();
  if (!book) return false;
  const ours = (): Position[] =>
    positions.all().filter(({ account }) => account === broker.account);
  store.transactions.run(() => {
    for (const position of ours()) adoptForgottenOrders(deps, position, book.value);
  });

  const { backstops } = desk;
  if (backstops && deps.settings.backstop) {
    const gtts = (await backstops.check()) ? await backstops.list.fresh() : null;
    if (!gtts) return false;
    const known = new Set(backstops.records.all().map(({ gttId }) => gttId));
    const strangers = gtts.value.filter(({ id, status }) => status === 'active' && !known.has(id));
    for (const position of ours()) {
      if (
        backstops.records.of(position.id) ||
        !strangers.some(({ symbol }) => symbol === position.symbol)
      )
        continue;
      putToOwner(
        deps,
        position,
        `${broker.label} has a GTT on it that may be a backstop made since. Delete that if so.`,
      );
    }
  }

  await desk.holdings.sync((_symbol, lots, quantity) => {
    for (const lot of lots)
      putToOwner(deps, lot, `${countOf(quantity, 'share')} of it left the account since.`);
  });
  return desk.holdings.read.failure === null;
}

function adoptForgottenOrders(
  deps: AccountDeps,
  position: Position,
  book: readonly BookedOrder[],
): void {
  const { store, clock } = deps;
  const exits = store.exits.list({ positionId: position.id, limit: 100 });
  const known = new Set(exits.flatMap(({ orders }) => orders.map(({ tag }) => tag)));
  for (const { tag, orderId, product, quantity, limitPaise, status, filledQuantity } of book) {
    if (!tag?.startsWith(tagPrefixOf(position.id)) || known.has(tag)) continue;
    if (status !== 'open' && filledQuantity === 0) continue;
    const exit = exitFor(deps, position, 'stop', 'An order made after the backup was found.');
    // Dated before any reading of the holdings, all of which already show what it sold.
    const found = {
      tag,
      orderId,
      product,
      quantity,
      limitPaise,
      sentAt: startOfIstDay(clock.now()),
    };
    adopt(deps, exit, found, `Following order ${orderId}.`);
  }
}

function putToOwner(
  { store, positions, exits, clock }: AccountDeps,
  position: Position,
  why: string,
): void {
  const exit = exits.of(position.id);
  const at = clock.now();
  const doubt = `${position.symbol} was restored from a backup, and ${why}`;
  store.transactions.run(() => {
    if (exit?.status === 'pending' || exit?.status === 'waiting') {
      exits.ask(
        exit,
        'sold_elsewhere',
        `${doubt} Check the position, then sell it or keep it.`,
        at,
      );
    } else if (!exit && !position.hit && !position.hold) {
      positions.tell(position.id, { type: 'pause' });
      const message = `${doubt} It is paused so that nothing is sold twice: check it, then resume or remove it.`;
      store.journal.append({ type: 'PROTECTION_LOST', at, user: position.user, message });
    }
  });
}
