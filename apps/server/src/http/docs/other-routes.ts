import { ReadinessSchema, TAIL_PATH, TailQuerySchema, type Route } from '@stalkmarket/contract';
import * as v from 'valibot';

export type DescribedRoute = Omit<Route, 'response' | 'status'> & {
  readonly response?: Route['response'] | 'plain' | 'html';
  readonly status?: number;
};

const open = { method: 'GET', scope: 'public' } as const;

/** Routes that the typed client has no use for, and that the contract's table therefore leaves out. */
export const OTHER_ROUTES: Readonly<Record<string, DescribedRoute>> = {
  health: {
    ...open,
    path: '/healthz',
    summary: 'The process lives',
    response: v.object({ status: v.literal('ok') }),
  },
  readiness: {
    ...open,
    path: '/readyz',
    summary: 'It can protect positions now; if not, the same reply with status 503',
    response: ReadinessSchema,
  },
  metrics: {
    method: 'GET',
    scope: 'admin',
    path: '/metrics',
    summary: 'Prometheus text',
    response: 'plain',
  },
  openApi: {
    ...open,
    path: '/api/v1/openapi.json',
    summary: 'This description',
    response: v.record(v.string(), v.unknown()),
  },
  tail: {
    method: 'GET',
    scope: 'read',
    path: TAIL_PATH,
    summary:
      'WebSocket: the events after `after`, then live ones. A message with no `seq` is not an event',
    query: TailQuerySchema,
    status: 101,
  },
  brokerCallback: {
    ...open,
    path: '/api/v1/accounts/:name/callback',
    summary: "Where a broker's login page redirects to",
    response: 'html',
  },
};
