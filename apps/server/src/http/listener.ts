import type { IncomingMessage, ServerResponse } from 'node:http';
import { SECOND_MS, type Clock } from '@stalkmarket/core';
import { replyOf, send, urlOf, type App } from './bridge.ts';
import { errorReply } from './errors.ts';
import { requestIdOf, STANDING_HEADERS } from './headers.ts';
import type { Parts } from './parts.ts';

const DRAIN_MS = 5 * SECOND_MS;

/** What every request goes through, whatever its route. It never rejects. */
export async function answer(
  app: App,
  { log, clock }: Parts,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const startedAt = clock.now();
  const requestId = requestIdOf(incoming);
  const exchange = { incoming, outgoing, requestId };
  outgoing.setHeaders(STANDING_HEADERS).setHeader('x-request-id', requestId);
  const reply = await replyOf(app, exchange).catch((error: unknown) =>
    errorReply(error, log, requestId),
  );
  try {
    await send(exchange, reply);
  } catch (error) {
    outgoing.destroy();
    const callerLeft = (error as NodeJS.ErrnoException).code?.startsWith('ERR_STREAM_');
    if (!callerLeft) log.error('A reply broke off', { request_id: requestId, error });
  }
  drain(incoming, clock);
  // Never the query: tickets and brokers' tokens travel in it.
  log.debug(`${incoming.method ?? ''} ${urlOf(incoming).pathname}`, {
    request_id: requestId,
    status: reply.status,
    duration_ms: clock.now() - startedAt,
  });
}

/** Hanging up on a caller who is still sending would lose them the refusal, so they get a moment. */
function drain(incoming: IncomingMessage, clock: Clock): void {
  incoming.resume();
  const { socket } = incoming;
  if (incoming.complete || socket.destroyed) return;
  const hangUp = clock.schedule(() => socket.destroy(), DRAIN_MS);
  const callOff = (): void => hangUp.unsubscribe();
  hangUp.add(() => socket.off('close', callOff));
  incoming.once('end', callOff);
  socket.once('close', callOff);
}
