import {
  countOf,
  formatDateTime,
  formatRupees,
  istDay,
  movedByPct,
  type Exit,
  type Paise,
  type Position,
} from '@stalkmarket/core';
import { isLive } from '../settings.ts';
import type { ExitRun } from './exit-run.ts';
import { judgeGuards, withVerdicts } from './guards.ts';

export interface Cleared {
  /** With the guards' verdicts and the price that slippage is measured from. Not yet saved. */
  readonly exit: Exit;
  readonly position: Position;
  readonly pricePaise: Paise;
  readonly referencePaise: Paise;
}

export const YOUR_CALL = 'Sell it now, or keep it.';

/**
 * Everything that must hold before an order leaves. It reads nothing from the broker. If something
 * is in the way, the exit is left waiting or asking and the result is null.
 */
export function clearToSend(run: ExitRun, position: Position, hasWaited: boolean): Cleared | null {
  const { deps, now } = run;
  const verdicts = judgeGuards(deps, run.exit, position);
  const exit = withVerdicts(run.exit, verdicts);
  const session = deps.broker.session.state();
  const pricePaise = deps.positions.freshPrice(position.symbol);
  const soldElsewhere = run.desk.holdings.soldElsewhereAround(position.symbol, exit.createdAt);

  if (!isLive(deps.settings)) {
    run.ask('not_live', 'Selling has been switched off in the config, so this exit cannot go on.');
  } else if (!position.autoExit && exit.reason !== 'owner' && !exit.waived.includes('not_live')) {
    run.ask('not_live', `Automatic exit has been turned off for this position. ${YOUR_CALL}`);
  } else if (soldElsewhere > 0 && !exit.waived.includes('sold_elsewhere')) {
    const left = `${countOf(soldElsewhere, 'share')} of ${position.symbol} have just left the account`;
    run.ask(
      'sold_elsewhere',
      `${left}. If you sold this position by hand, remove it; otherwise retry.`,
    );
  } else if (!verdicts.halt.passed) {
    run.ask('halted', `${verdicts.halt.reason} Nothing more is sold unasked. ${YOUR_CALL}`, exit);
  } else if (!run.isMarketOpen) {
    const opens = formatDateTime(deps.calendar.nextSession(now).opensAt);
    run.wait('market_closed', `The market is closed. The sale goes on at the open, ${opens}.`);
  } else if (position.hold) {
    run.wait('held', 'The share opened far lower, so the sale waits for your answer about that.');
  } else if (!session.loggedIn && session.needsPerson) {
    run.wait(
      'login',
      `Log in to ${deps.broker.label} and the sale goes on at once. ${session.reason}`,
    );
  } else if (now < run.notBefore) {
    return null;
  } else if (pricePaise === null || position.settledOn !== istDay(now)) {
    run.wait('stale_price', `${verdicts.fresh_price.reason} The sale goes on when there is.`, exit);
  } else if (!verdicts.daily_cap.passed) {
    run.ask('daily_cap', `${verdicts.daily_cap.reason} ${YOUR_CALL}`, exit);
  } else if (!hasWaited || stillStands(run, position, pricePaise)) {
    const referencePaise = hasWaited ? pricePaise : (exit.referencePaise ?? pricePaise);
    return { exit: { ...exit, referencePaise }, position, pricePaise, referencePaise };
  }
  return null;
}

/** Whether the reason to sell has outlasted the wait. If not, the owner is asked. */
function stillStands(run: ExitRun, { hit }: Position, pricePaise: Paise): boolean {
  const { waived, referencePaise } = run.exit;
  const price = `The sale had to wait, and the price is now ${formatRupees(pricePaise)}`;
  if (
    hit &&
    (hit.reason === 'target' ? pricePaise >= hit.levelPaise : pricePaise <= hit.levelPaise)
  ) {
    return true;
  }
  if (hit && !waived.includes('recovered')) {
    const side = hit.reason === 'target' ? 'under the target' : 'above the stop';
    run.ask('recovered', `${price}, ${side} of ${formatRupees(hit.levelPaise)}. ${YOUR_CALL}`);
    return false;
  }
  const slippagePct = run.deps.settings.max_slippage_pct;
  if (referencePaise === null || pricePaise >= movedByPct(referencePaise, -slippagePct))
    return true;
  const since = `over ${slippagePct}% under the ${formatRupees(referencePaise)} at which you asked`;
  run.ask('slippage', `${price}, ${since}. ${YOUR_CALL}`);
  return false;
}
