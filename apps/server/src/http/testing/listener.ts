import { once } from 'node:events';
import { TAIL_PATH, type EventView, type TailMessage } from '@stalkmarket/contract';
import WebSocket from 'ws';

/** A client of the tail that keeps what it hears. */
export class Listener {
  readonly socket: WebSocket;
  readonly messages: TailMessage[] = [];
  readonly closeCode: Promise<number>;

  private constructor(socket: WebSocket) {
    this.socket = socket;
    this.closeCode = new Promise((resolve) => socket.on('close', resolve));
    socket.on('message', (data: Buffer) =>
      this.messages.push(JSON.parse(String(data)) as TailMessage),
    );
  }

  /** Rejects with the HTTP status in its message if it is refused. */
  static async open(url: string, key: string | null, query = ''): Promise<Listener> {
    const headers = key === null ? {} : { 'x-api-key': key };
    const listener = new Listener(new WebSocket(`${url}${TAIL_PATH}?${query}`, { headers }));
    await once(listener.socket, 'open');
    return listener;
  }

  get events(): EventView[] {
    return this.messages.filter((message) => 'seq' in message);
  }
}
