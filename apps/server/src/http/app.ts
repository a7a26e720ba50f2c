import { TAIL_PATH } from '@stalkmarket/contract';
import { Refusal } from '@stalkmarket/core';
import { Hono } from 'hono/tiny';
import { serveApi } from './api.ts';
import { jsonReply, respond, type App, type AppContext, type Reply } from './bridge.ts';
import { accessHandlers } from './handlers/access.ts';
import { messageHandlers } from './handlers/messages.ts';
import { positionHandlers } from './handlers/positions.ts';
import { serviceHandlers } from './handlers/service.ts';
import { allowOrigins } from './headers.ts';
import type { Parts } from './parts.ts';

/** Every route. What is rarely asked for is loaded when it is. */
export function createApp(parts: Parts): App {
  const { portfolio, gate, config, webRoot } = parts;
  const app: App = new Hono();
  const get = (path: string, answer: (context: AppContext) => Reply | Promise<Reply>): void => {
    app.get(path, async (context) => respond(await answer(context)));
  };

  if (config.server.cors_origins.length > 0)
    app.use('/api/*', allowOrigins(config.server.cors_origins));

  get('/healthz', () => jsonReply({ status: 'ok' }));
  get('/readyz', () => {
    const readiness = portfolio.overview.readiness();
    return jsonReply(readiness, readiness.ready ? 200 : 503);
  });
  get('/metrics', ({ env }) => {
    gate.admit(env.incoming, 'admin');
    const headers = { 'content-type': 'text/plain; version=0.0.4; charset=utf-8' };
    return { status: 200, headers, body: parts.metrics() };
  });

  serveApi(app, gate, {
    ...serviceHandlers(parts),
    ...positionHandlers(parts),
    ...messageHandlers(parts),
    ...accessHandlers(parts),
  });
  get(TAIL_PATH, ({ env }) => {
    gate.admit(env.incoming, 'read');
    throw new Refusal('invalid', 'This is a WebSocket. A proxy must pass on the Upgrade header.');
  });
  get('/api/v1/accounts/:name/callback', async ({ req, env }) => {
    gate.admitKeyless(env.incoming);
    return (await import('./broker-callback.ts')).brokerCallback(
      parts,
      req.param('name') ?? '',
      req.url,
    );
  });
  get('/api/v1/openapi.json', async ({ env }) => {
    gate.admitKeyless(env.incoming);
    return jsonReply((await import('./docs/openapi.ts')).openApi());
  });
  get('/docs', async ({ env }) => {
    gate.admitKeyless(env.incoming);
    return (await import('./docs/docs-page.ts')).docsPage();
  });
  get('*', async ({ req, env }) => {
    if (/^\/api(\/|$)/.test(req.path)) noSuchRoute();
    return (await import('./dashboard.ts')).dashboardReply(webRoot, req.path, env.incoming.headers);
  });

  app.notFound(noSuchRoute);
  // Left to Hono, a failure would be answered with the built-in Response.
  app.onError((error) => {
    throw error;
  });
  return app;
}

function noSuchRoute(): never {
  throw new Refusal('not_found', 'There is no such route, or not with this method. See /docs.');
}
