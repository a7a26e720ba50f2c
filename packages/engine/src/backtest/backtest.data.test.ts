import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { BacktestRequestSchema } from '@stalkmarket/contract';
import { parseInput } from '@stalkmarket/core';
import { backtestFile } from './index.ts';

function run(file: string, buyDate: string, pct: number) {
  const strategies = [{ name: 'trailing', stop_loss_pct: pct, arm: 'at_once' }];
  const path = join(process.env.STALKMARKET_SAMPLE_DATA ?? '', 'prices', file);
  return backtestFile(path, parseInput(BacktestRequestSchema, { strategies, buy_date: buyDate }));
}

// The expected figures come from a plain loop in a separate program.
// prettier-ignore
test.each([
  ['daily_unadjusted/newest_first_ADANIENT.csv', '2023-01-31', 15, 2973.9, '2023-02-01', 2559.1, 2559.1],
  ['daily_adjusted/kite_INDUSINDBK.csv', '2025-03-10', 5, 900.5, '2025-03-11', 810.45, 855.45],
  ['1min/vendor_noheader_YESBANK_2020-03-06.txt', '2020-03-06', 20, 33.15, '2020-03-06', 26.5, 26.5],
  ['5min/kite_ADANIENT_2024Q2.csv', '2024-06-03', 8, 3627.9, '2024-06-04', 3431.55, 3431.55],
  ['5min/BANDHANBNK_2020Q1.csv', '2020-03-20', 15, 215.4, '2020-03-23', 199.75, 199.75],
  ['ticks/INDUSINDBK_2021-04-12.csv', '2021-04-12', 3, 883.5, '2021-04-12', 856.25, 856.95],
  ['daily_adjusted/kite_ADANIPORTS.csv', '2023-01-02', 15, 822.3, '2023-01-27', 698.95, 698.95],
  ['1min/IDEA_2016-08-16_2016-09-09.csv', '2016-08-16', 8, 93.9, '2016-08-26', 93.7, 93.7],
])('a real fall stops out: %s', async (file, buyDate, pct, entry, date, price, stop) => {
  expect(await run(file, buyDate, pct)).toMatchObject({
    entry: { price: entry },
    outcomes: [{ exit: { date, price, stop_price: stop } }],
    suspected_actions: [],
  });
});

test.each([
  ['daily_unadjusted/nse_history_INFY.csv', '2014-12-01', '2014-12-02', 0.5],
  ['daily_unadjusted/nse_history_INFY.csv', '2015-06-12', '2015-06-15', 0.5],
  ['daily_unadjusted/nse_history_INFY.csv', '2018-09-03', '2018-09-04', 0.5],
  ['daily_unadjusted/newest_first_NESTLEIND.csv', '2024-01-04', '2024-01-05', 0.1],
  [
    'nse_website/Quote-Equity-RELIANCE-EQ-08-09-2024-to-08-09-2025.csv',
    '2024-10-25',
    '2024-10-28',
    0.5,
  ],
])('a split or bonus does not: %s from %s', async (file, buyDate, date, factor) => {
  const { suspected_actions, outcomes } = await run(file, buyDate, 10);
  expect(suspected_actions[0]).toEqual({ date, factor });
  expect(outcomes[0].exit?.date).not.toBe(date);
  expect(outcomes[0].return_pct).toBeGreaterThan(-12);
});
