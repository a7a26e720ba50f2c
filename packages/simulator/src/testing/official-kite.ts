import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Connect, FullTick, Order } from 'kiteconnect';

export type OfficialMethod = {
  [Name in keyof Connect]: Connect[Name] extends (...args: never[]) => Promise<unknown>
    ? Name
    : never;
}[keyof Connect];

export type ToChild =
  | { readonly id: number; readonly method: OfficialMethod; readonly args: readonly unknown[] }
  | { readonly tokens: number[]; readonly mode: 'ltp' | 'quote' | 'full' };

export type FromChild =
  | { readonly id: number; readonly result?: unknown; readonly error?: unknown }
  | { readonly ticks: FullTick[] }
  | { readonly orderUpdate: Order };

export interface OfficialKite {
  /** Calls a method of `KiteConnect`. `generateSession` sets the token for all that follows. */
  call(method: OfficialMethod, ...args: unknown[]): Promise<unknown>;
  /** Opens the ticker if need be. The snapshot in `mode` shows that the subscription stands. */
  subscribe(tokens: number[], mode?: 'ltp' | 'quote' | 'full'): void;
  /** Resolves with the first tick, past or future, that passes the test. */
  tickWhere(test: (tick: FullTick) => boolean): Promise<FullTick>;
  /** As decoded so far. Ticks in a shorter mode lack the later fields. */
  readonly ticks: readonly FullTick[];
  readonly orderUpdates: readonly Order[];
  stop(): Promise<void>;
}

/**
 * Zerodha's own `kiteconnect` package, as an independent reader of the simulator. It runs in a child
 * process because its ticker keeps global state and calls `process.exit`.
 */
export function startOfficialKite(
  apiKey: string,
  urls: { apiUrl: string; wsUrl: string },
): OfficialKite {
  const script = fileURLToPath(new URL('official-kite-child.ts', import.meta.url));
  // An empty environment, so that no proxy setting leads it off loopback.
  const child = fork(script, [apiKey, urls.apiUrl, urls.wsUrl], {
    env: {},
    execArgv: [],
    serialization: 'advanced',
  });
  const exited = new Promise<void>((resolve) => child.once('exit', () => resolve()));
  const ticks: FullTick[] = [];
  const orderUpdates: Order[] = [];
  const answers = new Map<number, { result?: unknown; error?: unknown }>();
  let calls = 0;
  child.on('message', (message: FromChild) => {
    if ('id' in message) answers.set(message.id, message);
    else if ('ticks' in message) ticks.push(...message.ticks);
    else orderUpdates.push(message.orderUpdate);
  });

  const send = (message: ToChild): void => void child.send(message);
  const once = <Found>(find: () => Found | undefined): Promise<Found> =>
    new Promise((resolve, reject) => {
      const look = (): void => {
        const found = find();
        if (found === undefined) child.once('message', look);
        else resolve(found);
      };
      look();
      void exited.then(() => reject(new Error('The official Kite client has exited')));
    });

  return {
    ticks,
    orderUpdates,
    async call(method, ...args) {
      const id = ++calls;
      send({ id, method, args });
      const { result, error } = await once(() => answers.get(id));
      if (error) throw new Error(`${method} failed: ${JSON.stringify(error)}`);
      return result;
    },
    subscribe: (tokens, mode = 'full') => send({ tokens, mode }),
    tickWhere: (test) => once(() => ticks.find(test)),
    stop: () => {
      child.kill();
      return exited;
    },
  };
}
