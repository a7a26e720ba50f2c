// What a hit leads to, and what becomes of earlier hits when selling is allowed again.
import {
  countOf,
  eventAbout,
  formatDateTime,
  formatRupees,
  type Exit,
  type Position,
  type StopEvent,
} from '@stalkmarket/core';
import type { Shared } from './deps.ts';
import { YOUR_CALL } from './exits/clearance.ts';
import { judgeGuards, withVerdicts } from './exits/guards.ts';
import { liveOrders, moved } from './exits/transitions.ts';

type Hit = StopEvent<'STOP_HIT'>;

export function onHits(deps: Shared, hits: readonly Hit[]): void {
  const { positions, exits, clock } = deps;
  for (const hit of hits.toSorted(
    (a, b) => b.quantity * b.pricePaise - a.quantity * a.pricePaise,
  )) {
    const { plan, reason, at, pricePaise } = hit;
    const position = positions.get(hit.positionId);
    // A backstop's hit comes with its exit, and a position may have been re-armed since.
    if (plan === 'alert' || reason === 'backstop' || position?.hit?.at !== at) continue;
    const note = `The ${reason} of ${formatRupees(hit.stopPricePaise)} was reached at ${formatRupees(pricePaise)}.`;
    const standing = exits.of(position.id);
    if (standing) urgeOn(deps, standing, hit, note);
    if (standing || position.account === null) continue;
    const exit = exits.draft(position, position.account, {
      reason,
      at,
      referencePaise: pricePaise,
      note,
    });
    if (plan === 'sell') exits.save(exit);
    else if (plan === 'dry_run') recordDryRun(deps, exit, position);
    else {
      const judged = withVerdicts(exit, judgeGuards(deps, exit, position));
      exits.ask(
        judged,
        'halted',
        `Automatic sales are halted, so nothing was sold. ${YOUR_CALL}`,
        clock.now(),
      );
    }
  }
}

/** The owner's "exit now" was waiting for an answer when the stop itself was reached. */
function urgeOn({ exits, clock }: Shared, exit: Exit, hit: Hit, note: string): void {
  if (exit.status !== 'asking' || exit.obstacle === null) return;
  if (exit.obstacle === 'slippage' && hit.plan === 'sell') {
    const status = liveOrders(exit).length > 0 ? 'working' : 'pending';
    exits.save({
      ...moved(exit, status, note, clock.now()),
      referencePaise: hit.pricePaise,
      told: null,
    });
  } else {
    const question = `${note} The sale still waits for your answer: ${exit.steps.at(-1)?.note ?? ''}`;
    exits.ask(exit, exit.obstacle, question, clock.now());
  }
}

export function recordDryRun(deps: Shared, exit: Exit, position: Position): Exit {
  const at = deps.clock.now();
  const { quantity, referencePaise: pricePaise } = exit;
  const near = pricePaise === null ? '' : ` near ${formatRupees(pricePaise)}`;
  const note = `Dry run: ${countOf(quantity, 'share')} would have been sold${near}. Nothing was sent.`;
  return deps.exits.save(
    moved(withVerdicts(exit, judgeGuards(deps, exit, position)), 'dry_run', note, at),
    eventAbout(position, at, 'EXIT_DRY_RUN', { orderId: exit.id, quantity, pricePaise }),
  );
}

/** Going live never sells an earlier hit: it asks. */
export function askAboutDryRunHit({ store, exits, clock }: Shared, position: Position): void {
  const { hit, account, id } = position;
  if (!hit || account === null) return;
  if (store.exits.list({ positionId: id, limit: 1 })[0]?.status !== 'dry_run') return;
  const at = clock.now();
  const note = `It was hit on ${formatDateTime(hit.at)}, in a dry run.`;
  const exit = exits.draft(position, account, {
    reason: hit.reason,
    at,
    referencePaise: null,
    note,
  });
  exits.ask(exit, 'not_live', `${note} Selling is on now. ${YOUR_CALL}`, at);
}

/** A new halt outranks an earlier "sell anyway", and lifting one sells nothing: it asks again. */
export function onHaltSwitched({ exits, halts, clock }: Shared, user: string): void {
  for (const exit of exits.open().filter((one) => one.user === user)) {
    if (halts.by(user)) {
      if (exit.reason === 'owner' || !exit.waived.includes('halted')) continue;
      exits.save({ ...exit, waived: exit.waived.filter((obstacle) => obstacle !== 'halted') });
    } else if (exit.obstacle === 'halted') {
      const message = `The halt is lifted, but a hit during it is not sold unasked. ${YOUR_CALL}`;
      exits.ask(exit, 'halted', message, clock.now());
    }
  }
}
