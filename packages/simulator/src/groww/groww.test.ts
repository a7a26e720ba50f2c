import { createHash } from 'node:crypto';
import { describe, expect, it } from '@jest/globals';
import { fromRupees, istMoment } from '@stalkmarket/core';
import { totpAt } from '../serve/totp.ts';
import { VirtualTime } from '../virtual-time.ts';
import { GROWW_CALLS, setUpGroww, type GrowwSettings } from './index.ts';

function arrange(settings: Partial<GrowwSettings> = {}) {
  const time = new VirtualTime(istMoment('2026-12-18', '10:00'));
  const world = setUpGroww({ clock: time.clock, holdings: { INFY: 100 }, account: settings });
  const session = world.account.logIn();
  const call = (line: string, fields: object = {}, bearer = session.token) => {
    const [method = '', path = ''] = line.split(' ');
    const sent = { segment: 'CASH', ...fields };
    const headers = {
      authorization: `Bearer ${bearer}`,
      'content-type': 'application/json',
      'x-api-version': '1.0',
    };
    const request = { method, path, headers, body: JSON.stringify(sent), ip: '203.0.113.10' };
    const { status, body } = world.groww.handle({ ...request, query: new URLSearchParams(sent) });
    return { ...JSON.parse(String(body)), http: status };
  };
  const mint = (proof: object) => call(GROWW_CALLS.login, proof, world.account.apiKey);
  const sell = (order_reference_id: string) =>
    call(GROWW_CALLS.place, {
      ...{ trading_symbol: 'INFY', quantity: 1, price: 1490, validity: 'DAY', exchange: 'NSE' },
      ...{ product: 'CNC', order_type: 'LIMIT', transaction_type: 'SELL', order_reference_id },
    });
  return { ...world, time, call, mint, sell };
}

describe('the Groww stand-in', () => {
  it('gives a token for a fresh checksum once the key is approved, until 06:00', async () => {
    const { account, mint, call, time } = arrange({
      keyType: 'approval',
      needsDailyApproval: true,
    });
    const proof = (agoSeconds: number) => {
      const timestamp = String(time.clock.now() / 1000 - agoSeconds);
      const checksum = createHash('sha256')
        .update(`${account.apiSecret}${timestamp}`)
        .digest('hex');
      return { key_type: 'approval', timestamp, checksum };
    };

    expect(mint(proof(0)).http).toBe(403);
    account.approve();
    expect(mint(proof(601)).http).toBe(400);
    const { token } = mint(proof(0));

    await time.advanceTo(istMoment('2026-12-19', '05:59:59'));
    expect(call(GROWW_CALLS.profile, {}, token).http).toBe(200);
    await time.advanceBy(1000);
    expect(call(GROWW_CALLS.profile, {}, token).http).toBe(401);
  });

  it('gives 150 tokens a day', async () => {
    const { account, mint, time } = arrange();
    const statuses = [];
    for (let minted = 0; minted <= 150; minted++) {
      await time.advanceBy(5000);
      const totp = totpAt(account.totpSecret, time.clock.now());
      statuses.push(mint({ key_type: 'totp', totp }).http);
    }
    expect(statuses).toEqual([...Array(150).fill(200), 429]);
  });

  it('refuses an order reference that is used or malformed', () => {
    const { sell, exchange, demat } = arrange();
    exchange.trade('INFY', fromRupees(1500));

    expect(sell('reference1').payload.order_status).toBe('EXECUTED');
    expect(sell('reference1').error.code).toBe('GA007');
    expect(sell('short').error.code).toBe('GA001');
    expect(sell('a-b-c-defgh').error.code).toBe('GA001');
    expect(demat.owned('INFY')).toBe(99);
  });

  it('pages the order list, with fewer rows than were asked for', () => {
    const { call, demat } = arrange();
    for (let sold = 0; sold < 30; sold++) demat.sellByHand('INFY', 1);
    const pages = [0, 1, 2].map((page) => call(GROWW_CALLS.orderBook, { page, page_size: 100 }));
    expect(pages.map(({ payload }) => payload.order_list.length)).toEqual([25, 5, 0]);
  });

  it('fails a batch for one bad symbol, or for more than 50', () => {
    const { call } = arrange();
    const ask = (exchange_symbols: string) => call(GROWW_CALLS.lastPrices, { exchange_symbols });

    expect(ask('NSE_INFY,NSE_TCS').payload).toEqual({ NSE_INFY: 1500, NSE_TCS: 4000 });
    expect(ask('NSE_INFY,NSE_NOSUCH').http).toBe(400);
    expect(ask(Array(51).fill('NSE_INFY').join()).http).toBe(400);
  });

  it('gives OHLC as text that is not JSON, and candles with no open', () => {
    const { call, exchange } = arrange();
    exchange.trade('INFY', fromRupees(1510));
    const { payload } = call(GROWW_CALLS.candles, {
      ...{ exchange: 'NSE', groww_symbol: 'NSE-INFY', candle_interval: '1day' },
      ...{ start_time: '2026-12-01 00:00:00', end_time: '2026-12-18 23:59:59' },
    });

    expect(payload.candles).toEqual([['2026-12-18T00:00:00', null, 1510, 1510, 1510, 100, null]]);
    expect(call(GROWW_CALLS.ohlc, { exchange_symbols: 'NSE_INFY' }).payload).toEqual({
      NSE_INFY: '{open: 1510.00,high: 1510.00,low: 1510.00,close: 1500.00}',
    });
  });

  it('counts every price call against one limit', () => {
    const { call } = arrange();
    const symbols = { exchange_symbols: 'NSE_INFY' };
    for (let calls = 0; calls < 10; calls++) call(GROWW_CALLS.lastPrices, symbols);
    expect(call(GROWW_CALLS.ohlc, symbols).http).toBe(429);
    expect(call(GROWW_CALLS.holdings).http).toBe(200);
  });
});
