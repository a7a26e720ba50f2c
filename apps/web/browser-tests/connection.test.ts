// The parts that the dashboard shares with the phone app, against the real service.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, test } from '@jest/globals';
import { LiveTail, Session, TAIL_STALE_AFTER_MS } from '@stalkmarket/contract';
import { ADMIN, createClock, MINUTE_MS } from '@stalkmarket/core';
import { eventually, useService } from './service.ts';

const start = useService();

/** A way to the service that can be cut. */
async function lineTo(url) {
  const sockets = [];
  const line = { isUp: true };
  const server = createServer((near) => {
    if (!line.isUp) return void near.destroy();
    const far = connect(Number(new URL(url).port), '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => socket.destroy()));
    near.pipe(far).pipe(near);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return Object.assign(line, {
    url: `http://127.0.0.1:${server.address().port}`,
    cut() {
      line.isUp = false;
      for (const socket of sockets.splice(0)) socket.destroy();
    },
  });
}

async function signedIn(rig, baseUrl = rig.url) {
  let saved = null;
  const session = new Session({
    baseUrl,
    store: { read: async () => saved, write: async (text) => void (saved = text) },
  });
  await session.signInWithCode(rig.service.http.signInLink(ADMIN).split('#code=')[1]);
  return session;
}

test('callers share one renewal, and a lost connection signs nobody out', async () => {
  const rig = await start();
  const line = await lineTo(rig.url);
  const session = await signedIn(rig, line.url);
  rig.skipAhead(20 * MINUTE_MS);
  line.cut();
  await expect(session.client.me()).rejects.toMatchObject({ code: 'unreachable' });
  line.isUp = true;
  const replies = await Promise.all(Array.from({ length: 8 }, () => session.client.me()));
  expect(replies.map(({ username }) => username)).toEqual(Array(8).fill('admin'));
  expect(rig.logged()).not.toContain('used twice');
});

test('a sign-in that the service has ended is forgotten', async () => {
  const rig = await start();
  const session = await signedIn(rig);
  await rig.client.setPassword({ body: { password: 'a long enough password' } });
  await expect(session.client.me()).rejects.toMatchObject({ status: 401 });
  expect(await session.isSignedIn()).toBe(false);
});

function follow(baseUrl, client, clock) {
  const [events, states] = [[], []];
  const tail = new LiveTail({
    baseUrl,
    client,
    clock,
    onEvent: ({ message }) => events.push(message),
    onState: (state) => states.push(state),
  });
  return { tail, states, said: () => events.filter((message) => /^\d$/.test(message)) };
}

test('the tail gives each event once and in order across a cut', async () => {
  const rig = await start();
  const line = await lineTo(rig.url);
  const { tail, states, said } = follow(line.url, rig.client);
  const say = (message) => rig.client.announce({ body: { message } });
  await eventually(() => states.at(-1) === 'live');
  await say('1');
  await eventually(() => said().length === 1);
  line.cut();
  await say('2');
  await eventually(() => states.at(-1) === 'stale');
  await say('3');
  line.isUp = true;
  await eventually(() => said().length >= 3);
  tail.close();
  expect([said(), states]).toEqual([
    ['1', '2', '3'],
    ['live', 'stale', 'live'],
  ]);
});

test('the tail is stale once it has been silent too long, and waking it reconnects', async () => {
  const rig = await start();
  const timers = new Set();
  const clock = createClock(Date.now, (work, delayMs) => {
    const timer = { work, delayMs };
    timers.add(timer);
    return () => timers.delete(timer);
  });
  const { tail, states } = follow(rig.url, rig.client, clock);
  await eventually(() => states.at(-1) === 'live');
  expect([...timers]).toMatchObject([{ delayMs: TAIL_STALE_AFTER_MS }]);
  [...timers][0].work();
  tail.wake();
  await eventually(() => states.length === 3);
  tail.close();
  expect([states, timers.size]).toEqual([['live', 'stale', 'live'], 0]);
});
