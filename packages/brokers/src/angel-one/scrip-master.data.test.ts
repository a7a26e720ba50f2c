import { createReadStream } from 'node:fs';
import { expect, test } from '@jest/globals';
import { readScripMaster } from './scrip-master.ts';

const FILE = `${process.env.STALKMARKET_SAMPLE_DATA}/instruments/angel_OpenAPIScripMaster_NSE_slice.json`;

test('a real slice gives its shares and ETFs with ticks in paise, and no index or bond', async () => {
  const shares = await readScripMaster(createReadStream(FILE, { highWaterMark: 100 }));
  expect(shares).toHaveLength(9);
  const bySymbol = Object.fromEntries(shares.map((share) => [share.symbol, share]));
  expect(bySymbol).toMatchObject({
    FACT: { token: '1008', tickPaise: 5 },
    POWERMECH: { tickPaise: 10 },
    MOM30IETF: { tickPaise: 1 },
    VEEKAYEM: { tradingSymbol: 'VEEKAYEM-SM' },
  });
});

test('the same slice, cut in the middle of a row, is refused', async () => {
  await expect(readScripMaster(createReadStream(FILE, { end: 2000 }))).rejects.toThrow('cut short');
});
