import type { Network } from '@stalkmarket/core';
import { HttpClient } from './http.ts';
import { connectSocket } from './socket.ts';

export { isPrivateHost } from './private-address.ts';

export interface NodeNetwork extends Network {
  /** Drops every kept-alive connection and every request under way. */
  close(): void;
}

export function createNetwork(): NodeNetwork {
  const client = new HttpClient();
  return {
    request: (request) => client.request(request),
    download: (request) => client.download(request),
    connect: connectSocket,
    close: () => client.close(),
  };
}
