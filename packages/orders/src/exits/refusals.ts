import { backoffMs, MINUTE_MS, type BrokerError, type Exit } from '@stalkmarket/core';
import type { ExitRun } from './exit-run.ts';

const MAX_SETBACKS = 4;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;
/** Failed connections for longer than this make the exit one that has waited. */
const FAILURES_BEFORE_WAITING = 5;

export type Mendable = 'login' | 'authorisation' | 'static_ip';

export function isMendable(error: BrokerError): error is BrokerError & { kind: Mendable } {
  return error.kind === 'login' || error.kind === 'authorisation' || error.kind === 'static_ip';
}

/** Brokers suspend an app that keeps failing, so an account retries about once a minute in all. */
export function restAfter(run: ExitRun, error: BrokerError & { kind: Mendable }): void {
  const { exits, broker } = run.deps;
  const { id } = run.exit;
  const others = exits
    .open()
    .filter(
      (exit) => exit.id !== id && exit.account === broker.account && exit.obstacle === error.kind,
    );
  run.notBefore = run.now + MINUTE_MS * (others.length + 1);
  run.desk.noteRefusal(error);
}

/** Decides what follows an order that is known not to stand. `exit` has no live order. */
export function onRefusal(run: ExitRun, exit: Exit, error: BrokerError): void {
  const { label } = run.deps.broker;
  if (isMendable(error)) {
    restAfter(run, error);
    run.wait(error.kind, error.message, exit);
    return;
  }
  switch (error.kind) {
    case 'never_sent':
    case 'rate_limited':
      run.notBefore = run.now + backoffMs(++run.failures, FIRST_RETRY_MS, LONGEST_RETRY_MS);
      if (run.failures < FAILURES_BEFORE_WAITING) run.deps.exits.save(exit);
      else
        run.wait(
          'unreachable',
          `${label} cannot be reached (${error.message}). Still trying.`,
          exit,
        );
      return;
    case 'market_closed':
      run.notBefore = run.now + MINUTE_MS;
      run.wait(
        'market_closed',
        `${label} says that the market is closed. Trying each minute.`,
        exit,
      );
      return;
    case 'price_band':
    case 'order_type':
    case 'no_shares':
      if (++run.setbacks > (error.kind === 'no_shares' ? 1 : MAX_SETBACKS)) break;
      run.isLimitOnly ||= error.kind !== 'no_shares';
      run.move(
        'pending',
        `${label} refused the order, so it is being made afresh: ${error.message}`,
        exit,
      );
      return;
    default:
  }
  const message = `${label} refused the sale: ${error.message} Mend that and retry, or sell in the ${label} app.`;
  run.ask('refused', message, exit);
}

/** Reads what the next attempt needs in order not to fail the same way. */
export async function learnFrom(run: ExitRun, { kind }: BrokerError): Promise<void> {
  if (kind === 'price_band') await run.readBand();
  if (kind === 'no_shares') await run.desk.holdings.sync();
}

export function hasTooManySetbacks(run: ExitRun): boolean {
  return ++run.setbacks > MAX_SETBACKS;
}
