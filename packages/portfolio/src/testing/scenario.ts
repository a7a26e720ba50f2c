import { afterEach, expect } from '@jest/globals';
import type { OrderView, PositionView } from '@stalkmarket/contract';
import { ADMIN, type EventType } from '@stalkmarket/core';
import { Rig, type RigOptions } from './rig.ts';

/** A rig with one position of INFY, armed at 1,500 with its stop at 1,455. */
export interface Scenario {
  readonly rig: Rig;
  readonly id: string;
  position(): PositionView;
  /** The position's latest exit. */
  exit(): OrderView | undefined;
  /** Shares of INFY that really left the account through us or our backstop. */
  sold(): number;
  ordersSent(): number;
  count(type: EventType): number;
}

/** Gives a test file its way to start rigs, which are closed after each test and must log no error. */
export function useRigs(): {
  start: (options?: RigOptions) => Promise<Rig>;
  armed: (options?: RigOptions, request?: object) => Promise<Scenario>;
} {
  const rigs: Rig[] = [];
  afterEach(async () => {
    const errors = rigs
      .flatMap((rig) => rig.errors)
      .filter((error) => !error.includes('refused a write'));
    for (const rig of rigs.splice(0)) await rig.close();
    expect(errors).toEqual([]);
  });
  const start = async (options?: RigOptions): Promise<Rig> => {
    const rig = await Rig.start(options);
    rigs.push(rig);
    return rig;
  };
  const armed = async (options?: RigOptions, request?: object): Promise<Scenario> => {
    const rig = await start(options);
    const { id } = await rig.add(request);
    const { ledger } = rig.exchange;
    await rig.trade('INFY', 1500);
    await rig.wait(2000);
    return {
      rig,
      id,
      position: () => rig.portfolio.positions.get(ADMIN, id),
      exit: () => rig.portfolio.orders.list(ADMIN, { limit: 1, position_id: id }).items[0],
      sold: () => ledger.sharesSold('INFY') - ledger.sharesSold('INFY', { by: 'hand' }),
      ordersSent: () => rig.kite.requests.matching('POST /orders').length,
      count: (type) => rig.events(type).length,
    };
  };
  return { start, armed };
}
