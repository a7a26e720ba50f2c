import { createRequire } from 'node:module';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { EventEmitter } from 'node:events';

const RESPONSE_TYPE = 'com.upstox.marketdatafeederv3udapi.rpc.proto.FeedResponse';

interface MessageType {
  fromObject(fields: object): object;
  toObject(message: object, options: object): object;
  encode(message: object): { finish(): Uint8Array };
}

interface Feeder {
  ws: (EventEmitter & { terminate(): void }) | null;
  readonly protobufRoot: { lookupType(name: string): MessageType } | null;
  decodeProtobuf(bytes: Uint8Array): object;
  connectWebSocket(url: string, token: string): Promise<NonNullable<Feeder['ws']>>;
  subscribe(keys: string[], mode: string): void;
}

export interface OfficialFeed {
  /** Makes a frame by the package's own schema. */
  encode(response: object): Uint8Array;
  /** Reads one as the package does, with 64-bit integers as numbers. */
  decode(bytes: Uint8Array): object;
  /** Subscribes with the package's own socket and command. Returns the way to close it. */
  listen(url: string, keys: string[], onFrame: (bytes: Uint8Array) => void): Promise<() => void>;
}

/** The feeder in `upstox-js-sdk`. Its own `connect`, which names Upstox's host, is never called. */
export async function officialFeed(): Promise<OfficialFeed> {
  const { MarketDataFeederV3 } = createRequire(import.meta.url)(
    'upstox-js-sdk/dist/feeder/MarketDataFeederV3.js',
  ) as { MarketDataFeederV3: new (keys: string[], mode: string) => Feeder };
  const feeder = new MarketDataFeederV3([], 'full');
  // It reads its schema from disk, and tells nobody when it has.
  while (!feeder.protobufRoot) await nextTurn();
  const type = feeder.protobufRoot.lookupType(RESPONSE_TYPE);
  return {
    encode: (response) => type.encode(type.fromObject(response)).finish(),
    decode: (bytes) => type.toObject(feeder.decodeProtobuf(bytes), { longs: Number }),
    listen: async (url, keys, onFrame) => {
      if (new URL(url).hostname !== '127.0.0.1') throw new Error('Tests reach loopback only');
      const socket = (feeder.ws = await feeder.connectWebSocket(url, 'unused'));
      socket.on('open', () => feeder.subscribe(keys, 'full')).on('message', onFrame);
      return () => socket.terminate();
    },
  };
}
