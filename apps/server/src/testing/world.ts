import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { istMoment, shiftedClock, type Clock } from '@stalkmarket/core';
import {
  serveOnLoopback,
  setUpKite,
  type KiteSetUp,
  type SimulatedKite,
} from '@stalkmarket/simulator';

export const ADMIN_KEY = 'test-admin-key-test-admin-key-test-admin';

export interface WorldOptions extends Omit<KiteSetUp, 'clock'> {
  /** Laid over a config with the account `main`, selling turned on, and a free port. */
  readonly config?: object;
}

/** A simulated Kite on loopback, in real time that began on a Friday at 10:00 IST. */
export interface World extends SimulatedKite {
  readonly clock: Clock;
  readonly shiftMs: number;
  readonly dataDir: string;
  /** As a user would write it. */
  readonly config: object;
  close(): Promise<void>;
}

export async function makeWorld({ config, ...options }: WorldOptions = {}): Promise<World> {
  const shiftMs = istMoment('2026-12-18', '10:00') - Date.now();
  const clock = shiftedClock(() => shiftMs);
  const kite = setUpKite({ holdings: { INFY: 10 }, ...options, clock });
  const server = await serveOnLoopback(kite.kite, { clock });
  const dataDir = mkdtempSync(join(tmpdir(), 'stalkmarket-'));
  const { apiKey: api_key, apiSecret: api_secret } = kite.account;
  return {
    ...{ ...kite, clock, shiftMs, dataDir },
    config: {
      server: { port: 0 },
      accounts: [
        {
          name: 'main',
          broker: 'zerodha',
          api_key,
          api_secret,
          api_url: server.apiUrl,
          ws_url: server.wsUrl,
        },
      ],
      orders: { auto_place_on_stop_hit: true, dry_run: false },
      market: { holidays_url: null },
      ...config,
    },
    async close() {
      kite.exchange.stop();
      await server.close();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

/** Polls until `look` gives something truthy. A failure counts as "not yet". */
export async function eventually<Value>(
  look: () => Value | Promise<Value>,
  withinMs = 40_000,
): Promise<NonNullable<Value>> {
  let failure: unknown;
  for (const deadline = Date.now() + withinMs; Date.now() < deadline;) {
    try {
      const value = await look();
      if (value) return value;
    } catch (error) {
      failure = error;
    }
    await sleep(25);
  }
  throw new Error(`Still waiting for ${look.toString()}`, { cause: failure });
}
