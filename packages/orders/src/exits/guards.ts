import {
  formatRupees,
  fromRupees,
  paise,
  startOfIstDay,
  valueOf,
  type Exit,
  type GuardVerdict,
  type Paise,
  type Position,
} from '@stalkmarket/core';
import type { Shared } from '../deps.ts';

const MAX_VERDICTS = 30;

type Finding = Pick<GuardVerdict, 'passed' | 'reason'>;
export type Verdicts = Readonly<Record<GuardVerdict['guard'], GuardVerdict>>;

export function judgeGuards(deps: Shared, exit: Exit, position: Position): Verdicts {
  const at = deps.clock.now();
  const pricePaise = deps.positions.freshPrice(position.symbol);
  const valuePaise = valueOf(position.quantity, pricePaise ?? exit.referencePaise ?? paise(0));
  return {
    halt: { guard: 'halt', at, ...judgeHalt(deps, exit) },
    fresh_price: { guard: 'fresh_price', at, ...judgePrice(pricePaise) },
    daily_cap: { guard: 'daily_cap', at, ...judgeCap(deps, exit, valuePaise) },
  };
}

/** Adds each verdict that differs from that guard's last. */
export function withVerdicts(exit: Exit, verdicts: Verdicts): Exit {
  const changed = Object.values(verdicts).filter(
    ({ guard, passed }) =>
      exit.verdicts.findLast((last) => last.guard === guard)?.passed !== passed,
  );
  return { ...exit, verdicts: [...exit.verdicts, ...changed].slice(-MAX_VERDICTS) };
}

function judgeHalt({ halts }: Shared, exit: Exit): Finding {
  const by = halts.by(exit.user);
  if (by === null) return { passed: true, reason: 'Sales are not halted.' };
  return exit.waived.includes('halted')
    ? { passed: true, reason: 'Sales are halted, but the owner asked for this one.' }
    : { passed: false, reason: `Automatic sales are halted by ${by}.` };
}

function judgePrice(pricePaise: Paise | null): Finding {
  return pricePaise === null
    ? { passed: false, reason: 'There is no price from today on a feed heard in the last 10 s.' }
    : {
        passed: true,
        reason: `${formatRupees(pricePaise)} was traded today, and the feed is live.`,
      };
}

function judgeCap(deps: Shared, exit: Exit, valuePaise: Paise): Finding {
  if (deps.settings.daily_cap === null) return { passed: true, reason: 'There is no daily cap.' };
  const capPaise = fromRupees(deps.settings.daily_cap);
  const totalPaise = paise(soldTodayPaise(deps) + valuePaise);
  const total = `This sale brings today's total to ${formatRupees(totalPaise)}`;
  const cap = `the daily cap of ${formatRupees(capPaise)}`;
  if (totalPaise <= capPaise) return { passed: true, reason: `${total}, within ${cap}.` };
  return exit.waived.includes('daily_cap')
    ? { passed: true, reason: `${total}, over ${cap}, which the owner allowed.` }
    : { passed: false, reason: `${total}, over ${cap}.` };
}

export function capLeftPaise(deps: Shared): number | null {
  const { daily_cap } = deps.settings;
  return daily_cap === null ? null : Math.max(0, fromRupees(daily_cap) - soldTodayPaise(deps));
}

/** What may yet fill counts too, or stops that are hit together would all slip under the cap. */
function soldTodayPaise({ store, exits, clock }: Shared): number {
  const midnight = startOfIstDay(clock.now());
  let total = 0;
  for (const exit of [...store.exits.endedSince(midnight), ...exits.open()]) {
    for (const order of exit.orders) {
      if (order.sentAt < midnight) continue;
      const unfilled = order.isOver ? 0 : order.quantity - order.filledQuantity;
      total += order.filledQuantity * (order.averagePricePaise ?? 0);
      total += unfilled * (exit.referencePaise ?? 0);
    }
  }
  return total;
}
