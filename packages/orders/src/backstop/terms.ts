import {
  floorToTick,
  MINUTE_MS,
  movedByPct,
  statusOf,
  USUAL_TICK_PAISE,
  type Backstop,
  type BackstopTerms,
  type EpochMs,
  type Paise,
  type Position,
} from '@stalkmarket/core';
import type { AccountDeps } from '../deps.ts';
import type { HoldingsKeeper } from '../holdings/holdings-keeper.ts';
import { isLive } from '../settings.ts';

const UNDER_THE_STOP_PCT = 1;
/** Brokers refuse a trigger within 0.25% of the price. */
const CLEAR_OF_THE_PRICE_PCT = 0.3;
const WORTHWHILE_RAISE_PCT = 0.5;
const RAISE_AT_MOST_EVERY_MS = 30_000;
const SMALL_RAISE_AFTER_MS = 15 * MINUTE_MS;

/** The GTT that a position should have; why it should have none; or to leave things to its exit. */
type Wanted = BackstopTerms | { readonly whyNot: string } | 'as_it_is';

export function wantedFor(
  deps: AccountDeps,
  position: Position | undefined,
  holdings: HoldingsKeeper,
): Wanted {
  const { settings, broker, halts, exits, store } = deps;
  if (!position) return { whyNot: 'The position is closed.' };
  if (!isLive(settings) || !settings.backstop) return { whyNot: 'Backstops are switched off.' };
  if (position.account !== broker.account || position.user !== broker.user || !position.autoExit) {
    return { whyNot: 'The position no longer sells through this account.' };
  }
  if (halts.by(position.user)) return { whyNot: 'Sales are halted.' };
  const status = statusOf(position);
  const exit = exits.of(position.id);
  if (exit && exit.status !== 'asking' && status !== 'held') return 'as_it_is';
  if (exit || status !== 'armed' || position.stopPaise === null) {
    return { whyNot: exit ? 'Its exit waits for an answer.' : `The position is ${status}.` };
  }
  const lot = holdings.nextLot(position);
  if (!lot) return { whyNot: 'The account has none of its shares.' };
  const { symbol } = position;
  const tickPaise = store.instruments.bySymbol(broker.kind, symbol)?.tickPaise ?? USUAL_TICK_PAISE;
  const triggerPaise = floorToTick(movedByPct(position.stopPaise, -UNDER_THE_STOP_PCT), tickPaise);
  const limitPaise = floorToTick(movedByPct(triggerPaise, -settings.max_slippage_pct), tickPaise);
  return { symbol, product: lot.product, quantity: lot.quantity, triggerPaise, limitPaise };
}

export function isSame(a: BackstopTerms, b: BackstopTerms): boolean {
  return isSameLot(a, b) && a.triggerPaise === b.triggerPaise && a.limitPaise === b.limitPaise;
}

export function isSameLot(a: BackstopTerms, b: BackstopTerms): boolean {
  return a.symbol === b.symbol && a.product === b.product && a.quantity === b.quantity;
}

/** A GTT that would sell too much or too early cannot be left standing. */
export function isHarmful(standing: BackstopTerms, wanted: BackstopTerms): boolean {
  return standing.quantity > wanted.quantity || standing.triggerPaise > wanted.triggerPaise;
}

/** Brokers may cap the changes to one GTT, so a rising stop is followed sparingly. */
export function isChangeDue(standing: Backstop, wanted: BackstopTerms, now: EpochMs): boolean {
  if (isSame(standing, wanted)) return false;
  if (isHarmful(standing, wanted) || !isSameLot(standing, wanted)) return true;
  const isWorthwhile =
    wanted.triggerPaise >= movedByPct(standing.triggerPaise, WORTHWHILE_RAISE_PCT);
  return now - standing.changedAt >= (isWorthwhile ? RAISE_AT_MOST_EVERY_MS : SMALL_RAISE_AFTER_MS);
}

export function isClearOf(pricePaise: Paise, { triggerPaise }: BackstopTerms): boolean {
  return triggerPaise < movedByPct(pricePaise, -CLEAR_OF_THE_PRICE_PCT);
}
