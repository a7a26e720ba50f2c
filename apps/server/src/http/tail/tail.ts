import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { TAIL_CLOSE, TailQuerySchema } from '@stalkmarket/contract';
import { parseInput, Refusal, SECOND_MS } from '@stalkmarket/core';
import type { Subscription } from 'rxjs';
import { WebSocketServer } from 'ws';
import { RateLimited } from '../../access/rate-limit.ts';
import { queryOf } from '../api.ts';
import { urlOf, type Reply } from '../bridge.ts';
import { errorReply } from '../errors.ts';
import type { Gate } from '../gate.ts';
import { requestIdOf } from '../headers.ts';
import { Follower, type TailParts } from './follower.ts';

const MAX_CLIENTS_PER_USER = 64;
/** Clients have nothing to say. */
const MAX_INCOMING_BYTES = 1024;

/** The live tail: lets WebSockets in, and tells their followers when there is something new. */
export class Tail {
  readonly #parts: TailParts;
  readonly #gate: Gate;
  readonly #followers = new Set<Follower>();
  readonly #commits: Subscription;
  readonly #sockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    maxPayload: MAX_INCOMING_BYTES,
  });

  constructor(parts: TailParts, gate: Gate) {
    this.#parts = parts;
    this.#gate = gate;
    this.#commits = parts.store.journal.committed$.subscribe(() => this.wake());
  }

  /** Has every follower check its right to listen, and read on. */
  wake(): void {
    for (const follower of this.#followers) follower.wake();
  }

  accept(incoming: IncomingMessage, line: Duplex, head: Buffer): void {
    line.on('error', () => line.destroy());
    try {
      if (this.#commits.closed) throw new Refusal('unavailable', 'StalkMarket is stopping.');
      const asked = queryOf(urlOf(incoming));
      const caller = this.#gate.admit(incoming, 'read', asked.ticket);
      const query = parseInput(TailQuerySchema, asked);
      const own = [...this.#followers].filter(({ user }) => user === caller.user);
      if (own.length >= MAX_CLIENTS_PER_USER) {
        throw new RateLimited(`You have ${MAX_CLIENTS_PER_USER} tails open.`, 30 * SECOND_MS);
      }
      this.#sockets.handleUpgrade(incoming, line, head, (socket) => {
        const follower = new Follower(this.#parts, socket, caller, query);
        this.#followers.add(follower);
        socket.on('close', () => this.#followers.delete(follower));
      });
    } catch (error) {
      const reply = errorReply(error, this.#parts.log, requestIdOf(incoming));
      line.end(written(reply), () => line.destroy());
    }
  }

  stop(): void {
    this.#commits.unsubscribe();
    for (const follower of this.#followers)
      follower.close(TAIL_CLOSE.stopping, 'StalkMarket is stopping.');
  }
}

/** Once a request has asked for an upgrade, Node leaves the writing of a refusal to us. */
function written({ status, headers, body }: Reply): string {
  const text = typeof body === 'string' ? body : '';
  const all = { ...headers, 'content-length': Buffer.byteLength(text), connection: 'close' };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${String(value)}`);
  return [`HTTP/1.1 ${status} Refused`, ...lines, '', text].join('\r\n');
}
