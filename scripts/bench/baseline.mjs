// What the product is measured against. Each runs as a process of its own: node baseline.mjs NAME …
import { fdatasyncSync, openSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(new URL('../../packages/simulator/', import.meta.url));
const [name, ...args] = process.argv.slice(2);

const baselines = {
  /** Bare Node. */
  idle: () => setInterval(() => undefined, 1000),

  /** The least that a durable sale takes: one frame in, one fdatasync, one POST. */
  sell(wsUrl, apiUrl, file) {
    const { Agent, request } = require('node:http');
    const agent = new Agent({ keepAlive: true });
    const journal = openSync(file, 'a');
    new (require('ws'))(wsUrl).on('message', (frame, isBinary) => {
      if (!isBinary || frame.length < 12) return;
      writeSync(journal, `${frame.readUInt32BE(4)} ${frame.readUInt32BE(8)}\n`);
      fdatasyncSync(journal);
      request(`${apiUrl}/orders/regular`, { method: 'POST', agent }, (reply) => reply.resume()).end(
        'quantity=1',
      );
    });
  },

  /** Prints full packets a second, decoded by the official client or by ours. */
  async decode(whose, frameHex) {
    const bytes = Uint8Array.from(Buffer.from(frameHex, 'hex'));
    let decode;
    if (whose === 'official') {
      const ticker = new (require('kiteconnect').KiteTicker)({
        api_key: 'key',
        access_token: 'token',
      });
      decode = () => ticker.parseBinary(bytes.buffer).length;
    } else {
      const { decodeFrame } = await import('../../packages/brokers/src/zerodha/packets.ts');
      const symbols = new Map(
        decodeFrame(bytes, new Map()).packets.map(({ token }) => [token, 'S']),
      );
      decode = () => decodeFrame(bytes, symbols).packets.length;
    }
    const rateOver = (durationMs) => {
      const startedAt = performance.now();
      let packets = 0;
      while (performance.now() - startedAt < durationMs) packets += decode();
      return (packets * 1000) / (performance.now() - startedAt);
    };
    rateOver(500);
    console.log(rateOver(3000));
  },
};

await baselines[name](...args);
