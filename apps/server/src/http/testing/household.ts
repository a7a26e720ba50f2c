import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { createClient, type Client } from '@stalkmarket/contract';
import {
  addDays,
  createClock,
  fromRupees,
  istMoment,
  sleep,
  systemClock,
  type Clock,
  type DailyBar,
} from '@stalkmarket/core';
import {
  serveOnLoopback,
  setUpKite,
  VirtualTime,
  type SimulatedKite,
} from '@stalkmarket/simulator';
import { parseConfig, type Env } from '../../config/index.ts';
import { createLog } from '../../logging/index.ts';
import { startService, type Service } from '../../service.ts';
import { startHttp, type Http } from '../index.ts';

export const ADMIN_KEY = 'the-admin-key-of-these-tests-0123456789';
const TRADING_DAY = '2026-12-18';

export interface Door extends Http {
  readonly time: VirtualTime;
  as(credential: string | null): Client;
}

export interface Household extends SimulatedKite {
  readonly service: Service;
  readonly dataDir: string;
  readonly url: string;
  readonly logged: string[];
  readonly admin: Client;
  as(credential: string | null): Client;
  /** Makes a user, and gives their key. */
  keyOfNew(username: string, password?: string): Promise<string>;
  /** Another HTTP server on the same service. Its time is virtual, and its memory is empty, as after a restart. */
  openDoor(options?: { server?: object; env?: Env; webRoot?: string }): Promise<Door>;
  stop(): Promise<void>;
}

export async function eventually(check: () => unknown, deadlineMs = 30_000): Promise<void> {
  for (const startedAt = systemClock.now(); ; await sleep(systemClock, 10)) {
    try {
      await check();
      return;
    } catch (error) {
      if (systemClock.now() - startedAt > deadlineMs) throw error;
    }
  }
}

/** The whole service on the simulator, over real sockets, on a trading day, logged in and live. */
export async function startHousehold(): Promise<Household> {
  const clock = clockFrom(istMoment(TRADING_DAY, '10:00'));
  const simulated = setUpKite({ clock, holdings: { INFY: 100, TCS: 100, SBIN: 100 } });
  const { account, exchange, kite } = simulated;
  exchange.list({
    symbol: 'WIPRO',
    previousClosePaise: fromRupees(300),
    candles: flatCandles(300),
  });
  const loopback = await serveOnLoopback(kite);
  const main = {
    name: 'main',
    broker: 'zerodha',
    api_key: account.apiKey,
    api_secret: account.apiSecret,
  };
  const json = {
    server: { port: 0 },
    accounts: [{ ...main, api_url: loopback.apiUrl, ws_url: loopback.wsUrl }],
    orders: { auto_place_on_stop_hit: true, dry_run: false },
    market: { holidays_url: null },
  };
  const logged: string[] = [];
  const log = createLog({ level: 'debug', stream: collecting(logged) });
  const dataDir = mkdtempSync(join(tmpdir(), 'household-'));
  const env = { STALKMARKET_ADMIN_KEY: ADMIN_KEY };
  const service = await startService({ config: parseConfig(json, {}), dataDir, env, clock, log });
  const { url } = service.http;
  const admin = clientAt(url)(ADMIN_KEY);
  await admin.completeLogin({
    params: { name: 'main' },
    body: { request_token: account.requestToken() },
  });

  const doors: Http[] = [];
  return {
    ...{ ...simulated, service, dataDir, url, logged, admin, as: clientAt(url) },
    keyOfNew: async (username, password) =>
      (await admin.createUser({ body: { username, password } })).api_key,
    async openDoor({ server, ...options } = {}) {
      const time = new VirtualTime(clock.now());
      const { store, notifier } = service.context;
      const door = await startHttp({
        ...{ portfolio: service.portfolio, store, notifier, log, env, clock: time.clock },
        config: parseConfig({ ...json, server: { port: 0, ...server } }, {}),
        linkTelegram: () => ({ code: '', url: null, expires_at: '' }),
        metrics: () => '',
        webRoot: join(dataDir, 'no-dashboard'),
        ...options,
      });
      doors.push(door);
      return { ...door, time, as: clientAt(door.url) };
    },
    async stop() {
      await Promise.all([...doors, service].map((one) => one.stop()));
      await loopback.close();
      exchange.stop();
      rmSync(dataDir, { recursive: true });
    },
  };
}

function clientAt(baseUrl: string): (credential: string | null) => Client {
  return (credential) => createClient({ baseUrl, credential: () => credential });
}

function clockFrom(startAt: number): Clock {
  const offsetMs = startAt - systemClock.now();
  return createClock(
    () => systemClock.now() + offsetMs,
    (work, delayMs) => {
      const timer = systemClock.schedule(work, delayMs);
      return () => timer.unsubscribe();
    },
  );
}

function flatCandles(rupees: number): DailyBar[] {
  const price = fromRupees(rupees);
  const prices = { openPaise: price, highPaise: price, lowPaise: price, closePaise: price };
  return [-4, -3, -2, -1].map((days) => ({ day: addDays(TRADING_DAY, days), ...prices }));
}

function collecting(lines: string[]): Writable {
  return new Writable({
    write(line, _encoding, done) {
      lines.push(String(line));
      done();
    },
  });
}
