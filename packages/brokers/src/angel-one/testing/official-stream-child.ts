import { createRequire } from 'node:module';

interface Stream {
  connect(): Promise<unknown>;
  on(event: 'tick', listener: (packet: unknown) => void): void;
  fetchData(request: object): void;
}

const [url = '', credentials = '', request = ''] = process.argv.slice(2);
if (new URL(url).hostname !== '127.0.0.1') throw new Error('The reader may only reach loopback');

// The package's entry point looks up the public IP address, so only these two files are loaded.
const require = createRequire(import.meta.url);
const { CONSTANTS } = require('smartapi-javascript/config/constant.js') as {
  CONSTANTS: { websocketURL: string };
};
CONSTANTS.websocketURL = url;
const WebSocketV2 = require('smartapi-javascript/lib/websocket2.0.js') as new (
  credentials: unknown,
) => Stream;

process.on('disconnect', () => process.exit());
const stream = new WebSocketV2(JSON.parse(credentials));
stream.on('tick', (packet) => typeof packet === 'object' && process.send?.(packet));
await stream.connect();
stream.fetchData(JSON.parse(request) as object);
