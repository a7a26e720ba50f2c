import { IstDaySchema, RupeesSchema, StrategySchema } from '@stalkmarket/core';
import * as v from 'valibot';
import { Rupees, text, Time } from './common.ts';

const DatedPrice = v.object({ date: v.string(), at: Time, price: Rupees });

const OutcomeSchema = v.object({
  strategy: StrategySchema,
  /** Null if the position was still open at the last bar. */
  exit: v.nullable(
    v.object({ ...DatedPrice.entries, stop_price: Rupees, reason: v.picklist(['stop', 'target']) }),
  ),
  return_pct: v.number(),
  peak: DatedPrice,
  given_back_pct: v.number(),
  /** Each stop holds until the next. Thinned when there are many. */
  stops: v.array(v.object({ at: Time, price: Rupees })),
});

export const BacktestResultSchema = v.object({
  bars: v.number(),
  entry: DatedPrice,
  last: DatedPrice,
  buy_and_hold_pct: v.number(),
  /** One for each rule, best first. */
  outcomes: v.array(OutcomeSchema),
  /** Gaps that look like a split or bonus. */
  suspected_actions: v.array(v.object({ date: v.string(), factor: v.number() })),
  warnings: v.array(v.string()),
  /** Thinned when there are many. */
  prices: v.array(v.object({ at: Time, price: Rupees })),
});
export type BacktestResult = v.InferOutput<typeof BacktestResultSchema>;

export const BacktestRequestSchema = v.strictObject({
  strategies: v.pipe(v.array(StrategySchema), v.minLength(1), v.maxLength(20)),
  symbol: v.optional(text(40)),
  buy_date: v.optional(IstDaySchema),
  buy_price: v.optional(RupeesSchema),
  /** New price ÷ old price on that date. 1 says that a gap was a real fall. */
  adjust: v.optional(
    v.array(v.strictObject({ date: IstDaySchema, factor: v.pipe(v.number(), v.gtValue(0)) })),
    [],
  ),
  date_order: v.optional(v.picklist(['dmy', 'mdy'])),
});
export type BacktestRequest = v.InferOutput<typeof BacktestRequestSchema>;
