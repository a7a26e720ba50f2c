// The expected figures were worked out by a separate program that was told each file's columns.
import { globSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { readHoldings } from './holdings/read-holdings.ts';
import { readPrices } from './testing/fixtures.ts';

const DATA = process.env.STALKMARKET_SAMPLE_DATA ?? '';

/** File, bars, rows left out, first and last time, and a checksum of every price in its place. */
// prettier-ignore
const PRICES = [
  ['1min/IDEA_2016-08-16_2016-09-09.csv', 6750, 0, '2016-08-16 09:15:00', '2016-09-09 15:29:00', 2466080215],
  ['1min/TCS_2016-08-16_2016-09-09.csv', 6750, 0, '2016-08-16 09:15:00', '2016-09-09 15:29:00', 68407392955],
  ['1min/kite_api_1921537_minute.csv', 554, 1, '2022-05-31 09:15:00', '2022-06-01 12:13:00', 577893350],
  ['1min/vendor_noheader_YESBANK_2020-03-06.txt', 166, 0, '2020-03-06 09:08:00', '2020-03-06 12:00:00', 14144115],
  ['5min/BANDHANBNK_2020Q1.csv', 5200, 0, '2020-01-02 11:45:00', '2020-04-15 13:45:00', 7925236895],
  ['5min/kite_ADANIENT_2024Q2.csv', 4575, 75, '2024-03-28 11:00:00', '2024-06-28 15:25:00', 57557132075],
  ['5min/kite_RELIANCE_2024Q2.csv', 4575, 75, '2024-03-28 11:00:00', '2024-06-28 15:25:00', 53320835590],
  ['5min/yfinance_multiheader_utc_INDUSINDBK.csv', 1650, 0, '2026-05-20 09:15:00', '2026-06-19 15:25:00', 6024855610],
  ['bhavcopy/sec_bhavdata_full_04062024.csv', 1, 2571, '2024-06-04 00:00:00', '2024-06-04 00:00:00', 15290],
  ['charts/tradingview_iso_NSE_NIFTY_5.csv', 540, 0, '2026-03-27 14:15:00', '2026-04-09 15:25:00', 49643860295],
  ['charts/tradingview_unix_NSE_NIFTY_1D.csv', 1300, 0, '2019-07-31 09:15:00', '2024-10-25 09:15:00', 86523538030],
  ['daily_adjusted/kite_ADANIPORTS.csv', 1367, 0, '2020-07-14 00:00:00', '2026-01-09 00:00:00', 5115402960],
  ['daily_adjusted/kite_HDFCBANK.csv', 1367, 0, '2020-07-14 00:00:00', '2026-01-09 00:00:00', 4319221090],
  ['daily_adjusted/kite_INDUSINDBK.csv', 1367, 0, '2020-07-14 00:00:00', '2026-01-09 00:00:00', 5831668175],
  ['daily_adjusted/kite_RELIANCE.csv', 1367, 0, '2020-07-14 00:00:00', '2026-01-09 00:00:00', 6707569660],
  ['daily_unadjusted/newest_first_ADANIENT.csv', 1490, 9, '2018-02-01 00:00:00', '2024-03-28 00:00:00', 7390531200],
  ['daily_unadjusted/newest_first_NESTLEIND.csv', 1489, 10, '2018-02-02 00:00:00', '2024-03-28 00:00:00', 93580300415],
  ['daily_unadjusted/nse_history_INFY.csv', 1800, 0, '2014-01-15 00:00:00', '2021-04-30 00:00:00', 9781254730],
  ['nse_website/Quote-Equity-RELIANCE-EQ-08-09-2024-to-08-09-2025.csv', 248, 0, '2024-09-09 00:00:00', '2025-09-05 00:00:00', 1511429910],
  ['nse_website/security_wise_HAL.csv', 249, 0, '2022-09-16 00:00:00', '2023-09-15 00:00:00', 2956456175],
  ['ticks/INDUSINDBK_2021-04-12.csv', 21910, 0, '2021-04-12 09:15:08', '2021-04-12 15:24:21', 74577505800],
  ['ticks/RELIANCE_2021-04-12.csv', 21960, 0, '2021-04-12 09:15:08', '2021-04-12 15:24:36', 168921948250],
  ['yahoo/yahoo_download_nulls_RELIANCE.NS.csv', 1229, 2, '2014-03-10 00:00:00', '2019-03-07 00:00:00', 3310327034],
  ['yahoo/yfinance_history_RELIANCE.NS.csv', 1500, 0, '2019-07-11 00:00:00', '2025-08-01 00:00:00', 6528140423],
  ['yahoo/yfinance_multiheader_RELIANCE.csv', 493, 0, '2023-06-26 00:00:00', '2025-06-25 00:00:00', 2634401729],
] as const;

/** File, holdings, rows left out, shares, and their cost in paise. */
const HOLDINGS = [
  ['kite_holdings_old.csv', 19, 9, 2825, 190631614],
  ['kite_holdings_new_a.csv', 15, 0, 1031, 26003146],
  ['console_holdings_2026.csv', 112, 2, 5984, 215405299],
  ['console_holdings_2021.xlsx', 14, 0, 13797, 115975060],
  ['console_tradebook_EQ.csv', 72, 26, 17216, 332127377],
] as const;

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

test('every sample is covered', () => {
  const filesIn = (folder: string) => globSync('**/*.*', { cwd: join(DATA, folder) }).sort();
  expect(PRICES.map(([file]) => file).sort()).toEqual(filesIn('prices'));
  expect(HOLDINGS.map(([file]) => file).sort()).toEqual(filesIn('holdings'));
});

test.each(PRICES)('%s', async (file, ...expected) => {
  const symbol = file.startsWith('bhavcopy') ? 'RADIOCITY' : undefined;
  const { bars, times, skipped } = await readPrices(join(DATA, 'prices', file), { symbol });
  const weighted = bars.map(
    (bar, index) =>
      ((index % 7) + 1) *
      (bar.openPaise + 2 * bar.highPaise + 3 * bar.lowPaise + 4 * bar.closePaise),
  );
  const leftOut = sum(skipped.map(({ count }) => count));
  expect([bars.length, leftOut, times[0], times.at(-1), sum(weighted)]).toEqual(expected);
});

test.each(HOLDINGS)('%s', async (file, ...expected) => {
  const { items, skipped } = await readHoldings(join(DATA, 'holdings', file));
  const shares = sum(items.map(({ quantity }) => quantity));
  const cost = sum(items.map(({ quantity, buyPricePaise }) => quantity * buyPricePaise));
  expect([items.length, skipped.length, shares, cost]).toEqual(expected);
});
