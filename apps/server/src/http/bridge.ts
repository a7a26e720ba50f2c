// Joins Hono to node:http. The usual adapter builds on the global Request and Response, and merely
// naming those loads Node's built-in fetch, which costs a Pi megabytes. Hono needs neither: it reads
// a request's method and URL, and hands back whatever a handler returned.
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { Context } from 'hono';
import type { Hono } from 'hono/tiny';

export interface Reply {
  readonly status: number;
  readonly headers?: OutgoingHttpHeaders;
  /** A function is streamed, and is not called for a HEAD request. */
  readonly body?: string | (() => AsyncIterable<string | Uint8Array>);
}

export interface Exchange {
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
  readonly requestId: string;
}

export type App = Hono<{ Bindings: Exchange }>;
export type AppContext = Context<{ Bindings: Exchange }, string>;

export function respond(reply: Reply): Response {
  return reply as unknown as Response;
}

export function jsonReply(value: unknown, status = 200): Reply {
  const headers = { 'content-type': 'application/json; charset=utf-8' };
  return { status, headers, body: JSON.stringify(value) };
}

/** The host is fixed: nothing here may depend on what a caller says that it is. */
export function urlOf({ url = '/' }: IncomingMessage): URL {
  return new URL(`http://localhost${url.startsWith('/') ? '' : '/'}${url}`);
}

export async function replyOf(app: App, exchange: Exchange): Promise<Reply> {
  const { method } = exchange.incoming;
  const request = {
    method: method === 'HEAD' ? 'GET' : method,
    url: urlOf(exchange.incoming).href,
  };
  const route = app.fetch as unknown as (asked: object, env: Exchange) => Reply | Promise<Reply>;
  return route(request, exchange);
}

export async function send({ incoming, outgoing }: Exchange, reply: Reply): Promise<void> {
  const { status, headers, body } = reply;
  const length = typeof body === 'string' && { 'content-length': Buffer.byteLength(body) };
  outgoing.writeHead(status, { ...headers, ...length });
  if (typeof body !== 'function') outgoing.end(body);
  else if (incoming.method === 'HEAD') outgoing.end();
  else await pipeline(body(), outgoing);
}
