import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const EXPORT = new URL('../dist/', import.meta.url);

export interface Site {
  readonly origin: string;
  close(): void;
}

/** Serves the web export on loopback. It also takes any POST, so that it can stand in for ntfy. */
export async function serveExport(): Promise<Site> {
  const server = createServer(({ method, url = '/' }, response) => {
    if (method === 'POST') return void response.end('{"id":"taken"}');
    const { pathname } = new URL(url, 'http://site');
    readFile(new URL(pathname === '/' ? 'index.html' : `.${pathname}`, EXPORT)).then(
      (file) => response.end(file),
      () => response.writeHead(404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}
