import { afterEach, jest } from '@jest/globals';
import type { PositionView } from '@stalkmarket/contract';
import { startTestService, type TestService } from '../../server/src/testing/test-service.ts';
import { eventually, type WorldOptions } from '../../server/src/testing/world.ts';

export { ADMIN_KEY, eventually, type WorldOptions } from '../../server/src/testing/world.ts';

export interface Rig extends TestService {
  /** Tracks 10 shares, bought and last traded at `rupees`, with a stop that trails by 3%. */
  armed(symbol?: string, rupees?: number): Promise<PositionView>;
  /** Moves the clock of the service and the exchange, but not the browser's. */
  skipAhead(durationMs: number): void;
}

/** Gives a test file its way to start the service, which is stopped after each test. */
export function useService(): (options?: WorldOptions) => Promise<Rig> {
  const running: TestService[] = [];
  afterEach(async () => {
    for (const service of running.splice(0)) await service.close();
    jest.restoreAllMocks();
  });
  return async (options) => {
    const service = await startTestService(options);
    running.push(service);
    const { client } = service;
    let skippedMs = 0;
    return {
      ...service,
      async armed(symbol = 'INFY', rupees = 1500) {
        const strategy = { name: 'trailing', stop_loss_pct: 3, arm: 'at_once' } as const;
        const { id } = await client.addPosition({
          body: { symbol, quantity: 10, buy_price: rupees, strategy },
        });
        await service.trade(symbol, rupees);
        return eventually(async () => {
          const position = await client.getPosition({ params: { id } });
          return position.status === 'armed' ? position : null;
        });
      },
      skipAhead(durationMs) {
        skippedMs += durationMs;
        jest.spyOn(Date, 'now').mockImplementation(() => new Date().getTime() + skippedMs);
      },
    };
  };
}
