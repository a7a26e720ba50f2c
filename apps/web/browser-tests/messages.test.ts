import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { expect, test } from '@jest/globals';
import { serveFakeTelegram } from '@stalkmarket/notify/testing';
import { confirm, fill, press, see, useDashboard, visit } from './dashboard.ts';
import { useService } from './service.ts';

const open = useDashboard();
const start = useService();

test('a channel is added and tested; a hit that it refuses asks for mending and is sent again', async () => {
  let status = 200;
  const receiver = createServer((_, reply) => reply.writeHead(status).end())
    .listen(0, '127.0.0.1')
    .unref();
  await once(receiver, 'listening');
  const rig = await start({ holdings: { INFY: 10, TCS: 10 } });
  await rig.armed();
  await rig.armed('TCS', 4000);
  const page = await open(rig, '/settings');
  await press(page, 'Add a channel');
  await page.getByLabel('Kind').selectOption('Webhook');
  await fill(page, { Address: `http://127.0.0.1:${receiver.address().port}/alerts` });
  await press(page, 'Add');
  await confirm(page, 'I have copied it');
  await press(page, 'Send a test');
  await see(page, 'The test was delivered.');

  status = 400;
  await rig.trade('INFY', 1455);
  await visit(page, 'Overview');
  await page.getByRole('link', { name: 'Mend the channel' }).click();
  await see(page, /Failing|Switched off/);

  await visit(page, 'Notifications');
  await page.getByLabel('Type').selectOption('Stop hit');
  await fill(page, { 'Search notifications': 'tcs' });
  await see(page, 'No notification matches');
  await fill(page, { 'Search notifications': 'infy' });
  const deliveries = page.getByRole('list', { name: 'Deliveries' });
  await see(deliveries, /400/);
  status = 200;
  await press(deliveries, 'Send now');
  await see(deliveries, /^Sent$/);
  expect(await deliveries.getByRole('listitem').count()).toBe(1);
  receiver.close();
});

test('a Telegram chat is linked with the code that the dashboard shows', async () => {
  const { telegram, config, close } = await serveFakeTelegram();
  const page = await open(await start({ config: { telegram: config } }), '/settings');
  await press(page, 'Link Telegram');
  telegram.type('42', await page.getByLabel('Message for the bot').inputValue());
  await page.keyboard.press('Escape');
  await press(page, 'Send a test');
  await see(page, 'The test was delivered.');
  expect(telegram.textsIn('42').join()).toMatch(/test/i);
  await close();
});

test('events come live, as text and never as markup, and can be downloaded', async () => {
  const rig = await start();
  const page = await open(rig, '/events');
  const message = '<img src=x> <b>bold</b>';
  await rig.client.announce({ body: { message } });
  await see(page, message);
  await rig.armed();
  await page.getByLabel('Type').selectOption('Stop set');
  await page.getByText(message).waitFor({ state: 'detached' });
  await see(page, '₹1,455.00');

  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'CSV')]);
  expect(await readFile(await download.path(), 'utf8')).toContain('STOP_SET');
});

test('the default rule is saved, and a key is shown once and works', async () => {
  const rig = await start();
  const page = await open(rig, '/settings/defaults');
  await page.getByLabel('Rule').selectOption('Tiered');
  await press(page, 'Add a tier');
  await fill(page, { 'Tier 3: from profit (%)': '30', 'Tier 3: trail by (%)': '90' });
  await press(page, 'Save');
  await see(page, 'Must be a percentage from 0.1 to 50');
  await fill(page, { 'Tier 3: trail by (%)': '2' });
  await press(page, 'Save');
  await see(page, 'Saved.');
  expect((await rig.client.getSettings()).default_strategy.tiers[2]).toEqual({
    profit_pct: 30,
    stop_loss_pct: 2,
  });

  await visit(page, 'Password and keys');
  await press(page, 'New key');
  await fill(page, { Name: 'Spreadsheet' });
  await press(page, 'Make the key');
  const key = await page.getByRole('textbox', { name: 'Your new key' }).inputValue();
  const reply = await fetch(`${rig.url}/api/v1/me`, { headers: { 'x-api-key': key } });
  expect(await reply.json()).toMatchObject({ username: 'admin', scope: 'read' });
});
