import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from '@jest/globals';
import { loadConfig, maskedConfig, parseConfig, secretsOf } from './index.ts';

const main = {
  name: 'main',
  broker: 'zerodha',
  api_key: 'kite-key',
  api_secret: 'env:KITE_SECRET',
};
const env = {
  KITE_SECRET: 'kite-secret-value',
  PIN: '4821',
  PORT: '4000',
  LIVE: 'true',
  BLANK: '',
};

const full = {
  $schema: './schema.json',
  server: { host: '127.0.0.1', port: 3847 },
  accounts: [
    {
      ...main,
      user: 'admin',
      api_url: 'https://kite.example.com',
      ws_url: 'wss://kite.example.com',
    },
    {
      name: 'prices',
      broker: 'angel_one',
      api_key: 'angel-key',
      client_code: 'A123',
      pin: 'env:PIN',
      totp_secret: 'JBSWY3DPEHPK3PXPJBSWY3DPEH',
      api_url: 'https://angel.example.com',
      ws_url: 'wss://angel.example.com',
      order_ws_url: 'wss://angel.example.com/orders',
      instruments_url: 'https://angel.example.com/list.json',
    },
  ],
  feed: { accounts: ['prices', 'main'] },
  orders: {
    auto_place_on_stop_hit: false,
    dry_run: true,
    backstop: false,
    max_slippage_pct: 5,
    daily_cap: null,
  },
  telegram: { bot_token: '123456:bot-token-value', api_url: 'https://telegram.example.com' },
  admin_notification: { telegram_chat_id: '123456789' },
  market: { holidays_url: null, holidays: [{ date: '2027-01-26' }] },
  monitoring: { dead_man_url: 'https://ping.example.com/5f1c-ping-value' },
};

describe('parseConfig', () => {
  it('gives safe defaults to an empty config', () => {
    expect(parseConfig({}, {})).toMatchObject({
      server: { host: '127.0.0.1', port: 3847, cors_origins: [], trust_proxy: false },
      orders: { auto_place_on_stop_hit: false, dry_run: true },
      market: { holidays_url: 'https://api.upstox.com/v2/market/holidays' },
      log: { level: 'info' },
      backups: { keep: 7 },
    });
  });

  it('takes every documented key', () => {
    const accounts = [{ api_secret: 'kite-secret-value' }, { user: 'admin', pin: '4821' }];
    expect(parseConfig(full, env)).toMatchObject({ ...full, accounts });
  });

  it('reads a number or a switch from the environment where one is expected', () => {
    const config = parseConfig(
      { server: { port: 'env:PORT' }, orders: { backstop: 'env:LIVE' } },
      env,
    );
    expect([config.server.port, config.orders.backstop]).toEqual([4000, true]);
  });

  it.each([
    [{ orders: { dryrun: false } }, 'orders.dryrun: is not a known key (did you mean dry_run?)'],
    [{ log: { colour: true } }, 'log.colour: is not a known key (expected one of level)'],
    [{ constructor: 1 }, 'constructor: is not a known key'],
    [
      { accounts: [{ ...main, apiUrl: 'x' }] },
      'accounts[0].apiUrl: is not a known key (did you mean api_url?)',
    ],
    [
      { accounts: [{ ...main, api_key: 'env:NOPE' }] },
      'accounts[0].api_key: the environment variable NOPE is not set',
    ],
    [{ accounts: [{ ...main, api_key: 'env:BLANK' }] }, 'the environment variable BLANK is empty'],
    [
      { accounts: [{ name: 'main', broker: 'zerodha', api_key: 'k' }] },
      'accounts[0].api_secret: is required',
    ],
    [{ accounts: [{ ...main, broker: 'other' }] }, /^accounts\[0\]\.broker: .*zerodha/],
    [{ accounts: [main, main] }, 'accounts[1].name: repeats accounts[0].name'],
    [
      { accounts: [main], feed: { accounts: ['mian'] } },
      'feed.accounts[0]: is not the name of an account (did you mean main?)',
    ],
    [{ server: { port: 70_000 } }, 'server.port: must be a whole number from 0 to 65535'],
    [
      { server: { cors_origins: ['https://example.com/app'] } },
      'server.cors_origins[0]: must be an origin',
    ],
    [{ orders: { dry_run: 'false' } }, 'orders.dry_run: expected boolean'],
    [{ orders: [] }, 'orders: expected an object'],
    [[], 'must be a JSON object'],
  ])('refuses %j', (json, message) => {
    expect(() => parseConfig(json, env)).toThrow(message);
  });

  it.each([
    { server: { port: 'env:KITE_SECRET' } },
    { log: { level: 'env:KITE_SECRET' } },
    { accounts: [{ ...main, broker: 'env:KITE_SECRET' }] },
    { accounts: [{ ...main, api_url: 'env:KITE_SECRET' }] },
    { accounts: [{ ...main, api_key: 'env:kite-secret-value' }] },
    { accounts: [main], feed: { accounts: ['env:KITE_SECRET'] } },
    { telegram: 'env:KITE_SECRET' },
  ])('does not repeat the value in refusing %j', (json) => {
    expect(() => parseConfig(json, env)).toThrow(/^(?!.*kite-secret-value)/s);
  });
});

describe('secrets', () => {
  const config = parseConfig(full, env);
  const secrets = [
    'kite-key',
    'kite-secret-value',
    'angel-key',
    '4821',
    'JBSWY3DPEHPK3PXPJBSWY3DPEH',
    '123456:bot-token-value',
    '5f1c-ping-value',
  ];

  it('are all found', () => {
    expect(secretsOf(config)).toEqual(expect.arrayContaining(secrets));
  });

  it('are masked, and the rest is not', () => {
    const masked = maskedConfig(config);
    expect(secrets.filter((secret) => JSON.stringify(masked).includes(secret))).toEqual([]);
    expect(masked).toMatchObject({
      accounts: [
        { name: 'main', api_secret: '***', api_url: 'https://kite.example.com' },
        { pin: '***' },
      ],
      monitoring: { dead_man_url: 'https://ping.example.com/***' },
    });
  });
});

describe('loadConfig', () => {
  const folder = mkdtempSync(join(tmpdir(), 'config-'));
  const file = join(folder, 'app.json');
  const text = JSON.stringify(full, null, 2);
  const load = (content: string | Buffer) => {
    writeFileSync(file, content);
    return loadConfig(file, env);
  };
  afterAll(() => rmSync(folder, { recursive: true }));

  it.each([
    ['a byte-order mark', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['comments', `// Mine\n${text.replace('"server"', '/* "port": 1, */ "server"')}`],
    ['trailing commas', text.replace(/(["\]}el])\n/g, '$1,\n')],
  ])('reads a file with %s like a clean one', async (_, content) => {
    expect(await load(content)).toEqual(parseConfig(full, env));
  });

  it.each([
    ['{\n  "log": {}\n  "feed": {}\n}', 'line 3, column 3: expected a comma before this.'],
    [
      '{ "telegram": { "bot_token": unquoted } }',
      'line 1, column 30: expected a value, or text in straight double quotes.',
    ],
    [
      '{ "backups": { "folder": "C:\\Users" } }',
      'line 1, column 26: a backslash must be written twice.',
    ],
    ['\n', 'it is empty. `stalkmarket init` writes one.'],
  ])('says where %j goes wrong', async (content, message) => {
    await expect(load(content)).rejects.toHaveProperty('message', `${file}: ${message}`);
  });

  it('refuses a key given twice, rather than choose between two values', async () => {
    const twice = '{ "orders": {\n"dry_run": true,\n"dry_run": false } }';
    await expect(load(twice)).rejects.toThrow('line 3, column 1: dry_run is given twice.');
  });

  it('reads a Windows code page unless a value depends on which it is', async () => {
    const saved = (json: string) => load(Buffer.from(json, 'latin1'));
    expect((await saved('{ "backups": { "keep": 3 } } // café')).backups.keep).toBe(3);
    await expect(saved('{ "backups": { "folder": "café" } }')).rejects.toThrow('Save it as UTF-8');
  });

  it('tells a missing file from a folder', async () => {
    await expect(loadConfig(join(folder, 'none.json'), env)).rejects.toHaveProperty(
      'code',
      'not_found',
    );
    await expect(loadConfig(folder, env)).rejects.toThrow('it is a folder');
  });
});
