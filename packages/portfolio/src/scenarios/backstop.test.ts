import { describe, expect, test } from '@jest/globals';
import { fromRupees, MINUTE_MS } from '@stalkmarket/core';
import { LIVE } from '../testing/rig.ts';
import { useRigs } from '../testing/scenario.ts';

const { start, armed } = useRigs();
const BACKSTOP = { orders: { ...LIVE, backstop: true }, holdings: { INFY: 100 } };

const ours = ({ exchange }) => exchange.ledger.gtts.filter(({ by }) => by === 'api');
const standing = (rig) =>
  ours(rig)
    .filter(({ status }) => status === 'active')
    .map(({ legs: [leg] }) => [leg.quantity, leg.triggerPaise / 100, leg.limitPaise / 100]);

test('stands 1% under the stop, and is raised in place and sparingly', async () => {
  const s = await armed(BACKSTOP);
  expect(standing(s.rig)).toEqual([[10, 1440.45, 1368.4]]);
  for (let price = 1510; price <= 1600; price += 10) await s.rig.trade('INFY', price);
  await s.rig.wait(2 * MINUTE_MS);
  expect(standing(s.rig)).toEqual([[10, 1536.45, 1459.6]]);
  expect(ours(s.rig).map(({ changes }) => changes)).toEqual([1]);
});

test('is not made in a dry run', async () => {
  const s = await armed({ orders: { backstop: true } });
  await s.rig.wait(2 * MINUTE_MS);
  expect(ours(s.rig)).toEqual([]);
});

test("is cancelled before the exit and not made again during it, and the owner's own is left alone", async () => {
  const s = await armed(BACKSTOP);
  const owners = s.rig.demat.setGttByHand('INFY', 10, fromRupees(1300), fromRupees(1290));
  s.rig.exchange.setLiquidity('INFY', 5);
  await s.rig.trade('INFY', 1455);
  await s.rig.wait(5000);
  await s.rig.trade('INFY', 1454);
  await s.rig.wait(2 * MINUTE_MS);
  expect([s.sold(), ours(s.rig).map(({ status }) => status), owners.status]).toEqual([
    10,
    ['deleted'],
    'active',
  ]);
});

describe.each([false, true])('where deleting a fired GTT succeeds: %s', (deletesFiredGtt) => {
  test('one that fires while being cancelled is adopted', async () => {
    const s = await armed({ ...BACKSTOP, account: { deletesFiredGtt } });
    s.rig.kite.faults.next('DELETE /gtt', { type: 'late', when: 'before', delayMs: 1000 });
    await s.rig.trade('INFY', 1455);
    await s.rig.trade('INFY', 1440);
    await s.rig.wait(10_000);
    expect([s.sold(), s.ordersSent(), s.exit().status, s.exit().average_price]).toEqual([
      10,
      0,
      'filled',
      1440,
    ]);
  });
});

test('no exit goes out until its fate is known', async () => {
  const s = await armed(BACKSTOP);
  s.rig.kite.faults.next('GET /gtt', { type: 'drop', when: 'before' }, Infinity);
  await s.rig.trade('INFY', 1455);
  await s.rig.wait(MINUTE_MS);
  expect([s.rig.events('EXIT_WAITING')[0].reason, s.ordersSent()]).toEqual(['backstop', 0]);
  s.rig.kite.faults.clear();
  await s.rig.wait(10_000);
  expect(s.sold()).toBe(10);
});

test.each([
  ['the same day', 10 * MINUTE_MS],
  ['the next day', 24 * 60 * MINUTE_MS],
])('one that fired while the service was off closes the position %s', async (_name, offMs) => {
  const s = await armed(BACKSTOP);
  s.rig.machine.cutPower();
  await s.rig.trade('INFY', 1430);
  await s.rig.restart(offMs);
  await s.rig.logIn();
  await s.rig.trade('INFY', 1425);
  await s.rig.wait(2 * MINUTE_MS);
  expect([s.sold(), s.ordersSent(), s.position().close_reason, s.count('STOP_HIT')]).toEqual([
    10,
    0,
    'sold',
    1,
  ]);
});

test('one that fires and does not fill is worked like any order', async () => {
  const s = await armed(BACKSTOP);
  await s.rig.trade('INFY', 1350);
  await s.rig.wait(MINUTE_MS);
  expect([s.sold(), s.ordersSent(), s.exit().average_price]).toEqual([10, 0, 1350]);
});

test('one that fires and places no order is made up for', async () => {
  const s = await armed(BACKSTOP);
  s.rig.machine.cutPower();
  s.rig.demat.needsTpin = true;
  await s.rig.trade('INFY', 1430);
  s.rig.demat.authorise();
  await s.rig.restart();
  await s.rig.wait(10_000);
  expect([s.sold(), s.ordersSent()]).toEqual([10, 1]);
});

test('one whose making was never answered is adopted, also after a power cut', async () => {
  const rig = await start(BACKSTOP);
  rig.kite.faults.next('POST /gtt', { type: 'hang', when: 'after' });
  const { id } = await rig.add();
  await rig.trade('INFY', 1500);
  await rig.wait(1000);
  await rig.restart();
  await rig.wait(5 * MINUTE_MS);
  expect([
    ours(rig).length,
    rig.portfolio.positions.get('admin', id).backstop.trigger_price,
  ]).toEqual([1, 1440.45]);
});

test('one that the broker disables is made again', async () => {
  const s = await armed(BACKSTOP);
  s.rig.exchange.gtts.disableAllOn(s.rig.exchange.listing('INFY'));
  await s.rig.wait(2 * MINUTE_MS);
  expect(ours(s.rig).map(({ status }) => status)).toEqual(['disabled', 'active']);
});

test.each([
  [
    'a wider rule',
    (p, id) => p.positions.edit('admin', id, { strategy: { name: 'fixed', stop_price: 1400 } }),
    [[10, 1386, 1316.7]],
  ],
  [
    'a smaller quantity',
    (p, id) => p.positions.edit('admin', id, { quantity: 4 }),
    [[4, 1440.45, 1368.4]],
  ],
  ['auto_exit turned off', (p, id) => p.positions.edit('admin', id, { auto_exit: false }), []],
  ['a pause', (p, id) => p.positions.pause('admin', id), []],
  ['a removal', (p, id) => p.positions.remove('admin', id), []],
  ['a halt', (p) => p.overview.setHalt('admin', true), []],
])('follows %s at once', async (_name, act, expected) => {
  const s = await armed(BACKSTOP);
  await act(s.rig.portfolio, s.id);
  await s.rig.wait(3000);
  expect(standing(s.rig)).toEqual(expected);
});

test('is cancelled when selling is turned off in the config', async () => {
  const s = await armed(BACKSTOP);
  s.rig.config = { ...s.rig.config, orders: {} };
  await s.rig.restart();
  await s.rig.wait(3000);
  expect(standing(s.rig)).toEqual([]);
});

test('a refusal is told once and not hammered', async () => {
  const s = await armed({ ...BACKSTOP, account: { allowedIps: ['198.51.100.1'] } });
  await s.rig.wait(14 * MINUTE_MS);
  expect([s.count('PROTECTION_LOST'), s.rig.kite.requests.matching('POST /gtt').length]).toEqual([
    1, 3,
  ]);
  expect(s.position().protection.reasons).toMatchObject([{ code: 'static_ip' }]);
});

test.each([
  [
    'the broker fails',
    ({ kite }) => kite.faults.next('DELETE /gtt', { type: 'drop', when: 'before' }, Infinity),
  ],
  ['the token is dead', ({ account }) => account.expireToken()],
])('one that cannot be cancelled because %s is told of urgently', async (_name, spoil) => {
  const s = await armed(BACKSTOP);
  spoil(s.rig);
  await s.rig.portfolio.positions.remove('admin', s.id);
  await s.rig.wait(MINUTE_MS);
  expect(s.rig.events('PROTECTION_LOST')).toMatchObject([
    { message: expect.stringContaining('may still sell') },
  ]);
});

test('an exit that waited long for its cancelling asks if the price has recovered', async () => {
  const s = await armed(BACKSTOP);
  s.rig.kite.faults.next('DELETE /gtt', { type: 'hang', when: 'after' });
  s.rig.kite.faults.next('GET /gtt', { type: 'late', when: 'after', delayMs: 4000 }, 3);
  await s.rig.trade('INFY', 1455);
  await s.rig.trade('INFY', 1490);
  await s.rig.wait(MINUTE_MS);
  expect([s.exit().obstacle, s.sold()]).toEqual(['recovered', 0]);
});
