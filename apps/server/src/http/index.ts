import { once } from 'node:events';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { TAIL_PATH } from '@stalkmarket/contract';
import { MINUTE_MS, Refusal, SECOND_MS } from '@stalkmarket/core';
import { Access } from '../access/access.ts';
import { adminKeyIn } from '../access/keys.ts';
import type { Config } from '../config/index.ts';
import { createApp } from './app.ts';
import { urlOf } from './bridge.ts';
import { Gate } from './gate.ts';
import { answer } from './listener.ts';
import type { HttpOptions } from './parts.ts';
import { Tail } from './tail/tail.ts';

// An `import` reads every export of node:http, and one of them loads the built-in fetch.
const { createServer } = process.getBuiltinModule('node:http');

const MAX_CONNECTIONS = 512;
const STOP_GRACE_MS = 2 * SECOND_MS;

export interface Http {
  /** Where it answers on this machine. */
  readonly url: string;
  /** Set only by the start that made it. It cannot be shown again. */
  readonly newAdminKey: string | null;
  /** Opens the dashboard signed in: once and within the hour, unless `reusable`. */
  signInLink(user: string, options?: { readonly reusable?: boolean }): string;
  stop(): Promise<void>;
}

/** @throws Refusal if the admin key will not do, or the address cannot be listened on. */
export async function startHttp(options: HttpOptions): Promise<Http> {
  const { clock, log, config } = options;
  const access = new Access({ ...options, adminKey: adminKeyIn(options.env) });
  const gate = new Gate(access, clock, config.server);
  const tail = new Tail(options, gate);
  const parts = { ...options, access, gate, tail };
  const app = createApp(parts);

  const onRequest = (incoming: IncomingMessage, outgoing: ServerResponse): void =>
    void answer(app, parts, incoming, outgoing);
  const server = createServer({
    headersTimeout: 20 * SECOND_MS,
    requestTimeout: 10 * MINUTE_MS,
    // Longer than a proxy keeps an idle connection, so that it never sends on one being closed.
    keepAliveTimeout: 125 * SECOND_MS,
    shouldUpgradeCallback: (incoming) => urlOf(incoming).pathname === TAIL_PATH,
  });
  server.maxConnections = MAX_CONNECTIONS;
  server.on('request', onRequest).on('checkContinue', onRequest);
  server.on('upgrade', (incoming, socket, head) => tail.accept(incoming, socket, head));

  const stop = async (): Promise<void> => {
    tail.stop();
    await close(server);
  };
  try {
    const url = await listen(server, config.server);
    server.on('error', (error) => log.error('The HTTP server reported a fault', { error }));
    return {
      url,
      // Made last, so that a start that fails does not use up its one showing.
      newAdminKey: access.keys.ensureAdminKey(),
      signInLink: (user, kind) =>
        `${config.server.public_url ?? url}/#code=${access.passes.signInCode(user, kind)}`,
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function listen(server: Server, { host, port }: Config['server']): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
    const otherPort = 'choose another with --port or server.port';
    if (code === 'EADDRINUSE') {
      throw new Refusal(
        'conflict',
        `Port ${port} is in use. Stop what is using it, or ${otherPort}.`,
      );
    }
    const remedy =
      code === 'EACCES' ? `The port needs privileges: ${otherPort}.` : 'Check server.host.';
    throw new Refusal('invalid', `Cannot listen on ${host}, port ${port} (${code}). ${remedy}`);
  }
  const reachable = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  const name = reachable.includes(':') ? `[${reachable}]` : reachable;
  return `http://${name}:${(server.address() as AddressInfo).port}`;
}

/** Requests under way get a moment to finish. It is real time, since stopping may not wait on a clock. */
async function close(server: Server): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  await Promise.race([closed, once(AbortSignal.timeout(STOP_GRACE_MS), 'abort')]);
  server.closeAllConnections();
  await closed;
}
