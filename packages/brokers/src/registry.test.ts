import { expect, test } from '@jest/globals';
import { parseInput } from '@stalkmarket/core';
import { AccountSchema, BROKERS, secretsOf } from './index.ts';
import { routeOf } from './shared/account.ts';

const account = { name: 'main', broker: 'zerodha', api_key: 'key', api_secret: ' secret\n' };

test('only the name, broker and credentials are required', () => {
  expect(parseInput(AccountSchema, account)).toEqual({
    ...account,
    user: 'admin',
    api_secret: 'secret',
  });
});

test.each([
  ['broker', 'other'],
  ['name', 'my/account'],
  ['api_key', 'two words'],
  ['api_secret', undefined],
  ['ws_url', 'https://example.com'],
  ['order_proxy_url', 'socks5://example.com'],
  ['order_ip_family', 5],
  ['static_ip', 'example.com'],
  ['pin', '1234'],
])('a bad %s is refused by name', (key, value) => {
  expect(() => parseInput(AccountSchema, { ...account, [key]: value })).toThrow(
    new RegExp(`^${key}: `),
  );
});

test("a proxy's password is a secret, and the proxy and family are the route", () => {
  const proxyUrl = 'http://owner:hidden@example.com:3128';
  const config = parseInput(AccountSchema, {
    ...account,
    order_proxy_url: proxyUrl,
    order_ip_family: 4,
  });
  expect([secretsOf(config), routeOf(config)]).toEqual([
    ['secret', 'hidden'],
    { proxyUrl, family: 4 },
  ]);
});

test.each(BROKERS)(
  '$label lists only credentials that its accounts take',
  ({ credentials, schema }) => {
    expect(Object.keys(schema.entries)).toEqual(
      expect.arrayContaining(credentials.map(({ key }) => key)),
    );
  },
);
