import { once } from 'node:events';
import type { AddressInfo, Server, Socket } from 'node:net';
import { afterEach } from '@jest/globals';

const closers: (() => void)[] = [];

afterEach(() => {
  for (const close of closers.splice(0)) close();
});

/** Listens on a free port of 127.0.0.1 until the test ends. Resolves with `host:port`. */
export async function listen(server: Server): Promise<string> {
  server.on('connection', (socket: Socket) => {
    socket.on('error', () => undefined);
    closers.push(() => socket.destroy());
  });
  closers.push(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** An address that `server` has just left. */
export async function abandoned(server: Server): Promise<string> {
  const host = await listen(server);
  await once(server.close(), 'close');
  return host;
}
