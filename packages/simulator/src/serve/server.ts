import type { Fault, Faults } from './faults.ts';
import type { RequestLog } from './request-log.ts';

export interface ServerRequest {
  readonly method: string;
  /** Without the query. */
  readonly path: string;
  readonly query: URLSearchParams;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  /** The client's address as the server sees it. */
  readonly ip: string;
}

export interface Reply {
  readonly status: number;
  /** Names are in lower case. */
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | Uint8Array;
}

/** Text frames are strings, and binary ones bytes. */
export type SocketData = string | Uint8Array;

/** The client's end of a WebSocket, as a server sees it. */
export interface SocketPeer {
  send(data: SocketData): void;
  /** The protocol's own ping, which carries no message. */
  ping(): void;
  /** Drops the connection with no closing handshake. */
  cut(): void;
}

export interface SocketHandler {
  onMessage(data: SocketData): void;
  onClose(): void;
}

/** The HTTP status that refuses a handshake, or what to do once the socket is open. */
export type Handshake = number | ((peer: SocketPeer) => SocketHandler);

/** A stand-in for an outside service, with no transport: see `serveOnLoopback` and `MemoryInternet`. */
export interface Server {
  /** The transport acts out faults of the wire. A broker acts out the rest here. */
  handle(request: ServerRequest, fault: Fault | null): Reply | Promise<Reply>;
  upgrade?(request: ServerRequest): Handshake;
  readonly faults?: Faults;
  readonly requests?: RequestLog;
}

export function jsonReply(status: number, body: unknown): Reply {
  return { status, headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
}

/** `text` must be the stand-in's own: it is not escaped. */
export function htmlReply(status: number, text: string): Reply {
  const body = `<!doctype html><html><body><h1>${text}</h1></body></html>`;
  return { status, headers: { 'content-type': 'text/html; charset=utf-8' }, body };
}
