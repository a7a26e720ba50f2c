import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from '@jest/globals';
import { createClient, routeGroups, routes, type Client, type Route } from './index.ts';

/** Makes one call against a server that gives one reply, and tells what each side saw. */
async function exchange(status: number, reply: string, call: (client: Client) => Promise<unknown>) {
  let seen: object = {};
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    seen = { method, url, authorization: headers.authorization, body: await text(request) };
    if (status === 0) response.destroy();
    else response.writeHead(status, { connection: 'close' }).end(reply);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const outcome = await call(createClient({ baseUrl, credential: () => 'key' })).catch(
    (error: unknown) => error,
  );
  server.close();
  return { seen, outcome };
}

describe('the table of routes', () => {
  const table = Object.values<Route>(routes);

  it('has no name twice, and no route that an earlier one would answer', () => {
    expect(Object.values(routeGroups).flatMap(Object.keys)).toHaveLength(table.length);
    const answerer = ({ method, path }: Route) =>
      table.find(
        (one) =>
          one.method === method && new RegExp(`^${one.path.replace(/:\w+/g, '[^/]+')}$`).test(path),
      );
    expect(table.filter((route) => answerer(route) !== route)).toEqual([]);
  });

  it('is open without a key only for signing in and out', () => {
    const open = table.filter(({ scope }) => scope === 'public').map(({ path }) => path);
    expect(open).toEqual(
      ['login', 'code', 'refresh', 'logout'].map((name) => `/api/v1/auth/${name}`),
    );
  });
});

describe('the client', () => {
  it('keeps text as text in a path and a query', async () => {
    const { seen } = await exchange(200, '{}', (client) =>
      client.importHoldings({ params: { name: 'a/b?' }, query: { symbol: 'M&M' } }),
    );
    expect(seen).toEqual({
      method: 'POST',
      url: '/api/v1/accounts/a%2Fb%3F/import?symbol=M%26M',
      authorization: 'Bearer key',
      body: '',
    });
  });

  it('sends no credential where none is needed', async () => {
    const { seen, outcome } = await exchange(204, '', (client) =>
      client.signOut({ body: { refresh_token: 'a' } }),
    );
    expect(seen).toMatchObject({ authorization: undefined, body: '{"refresh_token":"a"}' });
    expect(outcome).toBeUndefined();
  });

  it.each([
    [409, '{"error":{"code":"conflict","message":"Taken."}}', 'conflict'],
    [502, '<html>Bad gateway</html>', 'unreadable'],
    [200, '<html>Sign in to this Wi-Fi</html>', 'unreadable'],
    [0, '', 'unreachable'],
  ])('turns %d %s into an ApiError', async (status, reply, code) => {
    const { outcome } = await exchange(status, reply, (client) => client.status());
    expect(outcome).toMatchObject({ name: 'ApiError', status, code });
  });
});
