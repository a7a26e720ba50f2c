import { basename } from 'node:path';
import { NewPositionSchema } from '@stalkmarket/contract';
import {
  ADMIN,
  countOf,
  formatRupees,
  formatSignedRupees,
  fromRupees,
  istDateTime,
  MINUTE_MS,
  numberBetween,
  paise,
  parseInput,
  sleep,
  StopPctSchema,
  systemClock as clock,
  toRupees,
  USUAL_TICK_PAISE,
  type EpochMs,
  type Paise,
} from '@stalkmarket/core';
import { PriceFile, type Bar } from '@stalkmarket/files';
import * as v from 'valibot';
import type { DemoOptions } from '../commands/demo.ts';
import { ProgressBar } from '../terminal/progress-bar.ts';
import { eventLine, say } from './narrator.ts';
import { setStage, type Stage } from './stage.ts';

const QUANTITY = 10;
/** A night between two rows is not waited out. */
const LONGEST_STEP_MS = MINUTE_MS;
const FILL_WITHIN_MS = 30_000;

export interface ReplayOptions {
  readonly speed?: string;
  readonly trail?: string;
  readonly symbol?: string;
  readonly dateOrder?: string;
  readonly decimal?: string;
}

const FlagsSchema = v.object({
  '--speed': v.union(
    [v.literal(Infinity), numberBetween(0.1, 1e6)],
    'must be a number above 0, or max',
  ),
  '--trail': StopPctSchema,
  '--date-order': v.optional(v.picklist(['dmy', 'mdy', 'ymd'])),
  '--decimal': v.optional(v.picklist(['point', 'comma'])),
});

interface Row {
  readonly at: EpochMs;
  readonly pricePaise: Paise;
}

/** Buys at a file's first price, and plays the rest through socket, actors, journal and executor. */
export async function replay(
  file: string,
  options: DemoOptions,
  stopping: Promise<void>,
): Promise<void> {
  const flags = parseInput(FlagsSchema, {
    '--speed': options.speed === 'max' ? Infinity : Number(options.speed),
    '--trail': Number(options.trail),
    '--date-order': options.dateOrder,
    '--decimal': options.decimal,
  });
  const prices = new PriceFile(file, {
    symbol: options.symbol,
    dateOrder: flags['--date-order'],
    decimal: flags['--decimal'],
  });
  const { first, count, tickPaise } = await survey(prices);
  const symbol = (
    prices.symbol ??
    /^[A-Z][A-Z&-]+(?![a-z])/.exec(basename(file))?.[0] ??
    'REPLAY'
  ).replaceAll(' ', '');
  const listing = { symbol, previousClosePaise: first.pricePaise, tickPaise };
  const stage = await setStage(clock, [listing], { port: '0', ...options });
  try {
    const strategy = { name: 'trailing', stop_loss_pct: flags['--trail'], arm: 'at_once' };
    const request = { symbol, quantity: QUANTITY, buy_price: toRupees(first.pricePaise), strategy };
    stage.demat.hold(symbol, QUANTITY);
    const { id } = await stage.service.portfolio.positions.add(
      ADMIN,
      parseInput(NewPositionSchema, request),
    );
    await stage.subscribed();
    say(
      `Replaying ${countOf(count, 'price')} of ${symbol} on the simulated exchange; nothing is really sold.`,
      `${QUANTITY} shares bought at ${formatRupees(first.pricePaise)}, trailing ${flags['--trail']}% from the first price, on a tick of ${formatRupees(tickPaise)}.`,
      `Dashboard: ${stage.service.http.signInLink(ADMIN, { reusable: true })}`,
      '',
    );
    const hitAt = await playRows(
      stage,
      { id, symbol, count, speed: flags['--speed'] },
      rowsOf(prices),
      stopping,
    );
    say('', ...outcomeOf(stage, id, hitAt));
  } finally {
    await stage.strike();
  }
}

/** A bar plays as it does in a backtest: open, the far extreme, the near one, close. */
async function* rowsOf(prices: AsyncIterable<readonly Bar[]>): AsyncGenerator<Row> {
  for await (const bars of prices) {
    for (const { at, isTick, openPaise, highPaise, lowPaise, closePaise } of bars) {
      const extremes = closePaise >= openPaise ? [lowPaise, highPaise] : [highPaise, lowPaise];
      for (const pricePaise of isTick ? [closePaise] : [openPaise, ...extremes, closePaise])
        yield { at, pricePaise };
    }
  }
}

async function survey(prices: PriceFile): Promise<{ first: Row; count: number; tickPaise: Paise }> {
  let first: Row = { at: 0, pricePaise: paise(0) };
  let count = 0;
  let tickPaise = USUAL_TICK_PAISE;
  for await (const row of rowsOf(prices)) {
    if (count++ === 0) first = row;
    if (row.pricePaise % tickPaise !== 0) tickPaise = paise(1);
  }
  for (const { reason, count: rows } of prices.skipped)
    process.stderr.write(`Left out ${countOf(rows, 'row')}: ${reason}\n`);
  return { first, count, tickPaise };
}

/** Resolves with the file's time of the hit. Each price waits for the service's decision on the last. */
async function playRows(
  stage: Stage,
  { id, symbol, count, speed }: { id: string; symbol: string; count: number; speed: number },
  rows: AsyncIterable<Row>,
  stopping: Promise<void>,
): Promise<EpochMs | null> {
  const { engine, store } = stage.service.context;
  const progress = new ProgressBar('Replaying', process.stderr, clock);
  const state = { isStopped: false, rowAt: 0 };
  void stopping.then(() => (state.isStopped = true));
  const narration = store.journal.committed$.subscribe((events) => {
    progress.finish();
    say(...events.map((event) => eventLine(event, istDateTime(state.rowAt))));
  });
  let dueAt = clock.now();
  let played = 0;
  let hitAt: EpochMs | null = null;
  for await (const { at, pricePaise } of rows) {
    const stepMs = played++ === 0 ? 0 : at - state.rowAt;
    state.rowAt = at;
    dueAt += Math.min(LONGEST_STEP_MS, stepMs) / speed;
    if (dueAt > clock.now()) await Promise.race([sleep(clock, dueAt - clock.now()), stopping]);
    await stage.play([{ symbol, pricePaise }]);
    progress.update(played / count);
    if (engine.get(id)?.hit !== null) hitAt = at;
    if (hitAt !== null || state.isStopped) break;
  }
  // The market stands still meanwhile, so that the fill is the same at any speed.
  for (
    let waitedMs = 0;
    hitAt !== null && engine.get(id) && waitedMs < FILL_WITHIN_MS;
    waitedMs += 20
  )
    await sleep(clock, 20);
  narration.unsubscribe();
  progress.finish();
  return hitAt;
}

function outcomeOf({ service: { portfolio } }: Stage, id: string, hitAt: EpochMs | null): string[] {
  const position = portfolio.positions.get(ADMIN, id);
  const [order] = portfolio.orders.list(ADMIN, { limit: 1, position_id: id }).items;
  const rupees = (amount: number | null | undefined): string =>
    amount ? formatRupees(fromRupees(amount)) : 'none';
  const stop = `Stop  ${rupees(position.stop_price)}, under a highest price of ${rupees(position.highest_price)}`;
  if (hitAt === null) return [stop, `Hit   no: the last price was ${rupees(position.last_price)}`];
  const profit = formatSignedRupees(fromRupees(position.realised_profit));
  return [
    stop,
    `Hit   ${rupees(position.hit?.price)} at ${istDateTime(hitAt)} IST`,
    `Fill  ${countOf(order?.filled_quantity ?? 0, 'share')} at ${rupees(order?.average_price)}, for ${profit}`,
  ];
}
