import type { Demat } from './exchange/demat.ts';
import { Exchange } from './exchange/exchange.ts';
import type { Mishap, OrderTerms } from './exchange/order.ts';
import { SAMPLE_LISTINGS, type KiteSetUp } from './kite/set-up.ts';
import type { Fault } from './serve/faults.ts';
import { MemoryInternet } from './serve/memory-internet.ts';

export type StageOptions = Omit<KiteSetUp, 'account' | 'heartbeatMs'>;

/** What a broker's stand-in is set on. */
export interface Stage {
  readonly exchange: Exchange;
  readonly demat: Demat;
  readonly internet: MemoryInternet;
}

export function setStage({ clock, calendar, listings, holdings, latencyMs }: StageOptions): Stage {
  const exchange = new Exchange(clock, calendar);
  for (const spec of listings ?? SAMPLE_LISTINGS) exchange.list(spec);
  const demat = exchange.openAccount();
  Object.entries(holdings ?? {}).forEach(([symbol, held]) => demat.hold(symbol, held));
  return { exchange, demat, internet: new MemoryInternet(clock, latencyMs) };
}

/** For a broker that gives an order its id first, and only then checks it. */
export function checkedLater(exchange: Exchange, terms: OrderTerms, fault: Fault | null): Mishap {
  const rejection =
    fault?.type === 'order_rejected'
      ? ({ reason: 'other', text: fault.text } as const)
      : exchange.orders.objectionTo(terms);
  return { ...(fault && 'appearsAfterMs' in fault && fault), ...(rejection && { rejection }) };
}
