import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { MiddlewareHandler } from 'hono';
import { respond, type Exchange } from './bridge.ts';

export const LOCKED_DOWN = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'";

const FROM_SELF = [
  'script-src',
  'style-src',
  'connect-src',
  'font-src',
  'manifest-src',
  'form-action',
];

/** On every reply, unless the reply has its own. */
export const STANDING_HEADERS = new Map([
  [
    'content-security-policy',
    [LOCKED_DOWN, ...FROM_SELF.map((kind) => `${kind} 'self'`), "img-src 'self' data:"].join('; '),
  ],
  ['x-content-type-options', 'nosniff'],
  ['x-frame-options', 'DENY'],
  ['referrer-policy', 'no-referrer'],
  ['cross-origin-resource-policy', 'same-origin'],
  ['permissions-policy', 'camera=(), microphone=(), geolocation=()'],
  ['cache-control', 'no-store'],
]);

/** The caller's own id is kept if it is harmless in a log. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{1,64}$/.test(given) ? given : randomUUID();
}

/** Lets pages from these origins call the API. Cookies play no part, so none are allowed. */
export function allowOrigins(
  origins: readonly string[],
): MiddlewareHandler<{ Bindings: Exchange }> {
  return async ({ env: { incoming, outgoing } }, next) => {
    const { origin = '' } = incoming.headers;
    outgoing.setHeader('vary', 'origin');
    if (!origins.includes(origin)) return next();
    outgoing.setHeader('access-control-allow-origin', origin);
    outgoing.setHeader(
      'access-control-expose-headers',
      'retry-after, x-request-id, content-disposition',
    );
    if (incoming.method !== 'OPTIONS') return next();
    const headers = {
      'access-control-allow-methods': 'GET, POST, PUT, PATCH, DELETE',
      'access-control-allow-headers': 'authorization, content-type, x-api-key, x-request-id',
      'access-control-max-age': '600',
    };
    return respond({ status: 204, headers });
  };
}
