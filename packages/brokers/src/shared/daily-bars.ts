import { addDays, IstDaySchema, type DailyBar, type IstDay } from '@stalkmarket/core';
import * as v from 'valibot';
import { orNull, PriceSchema, readReply } from './replies.ts';

const DaySchema = v.pipe(
  v.string(),
  v.transform((time) => time.slice(0, 10)),
  IstDaySchema,
);
const CandleSchema = v.tuple([
  DaySchema,
  orNull(PriceSchema),
  PriceSchema,
  PriceSchema,
  PriceSchema,
]);
const CandlesSchema = v.object({ candles: v.nullable(v.array(orNull(CandleSchema))) });

/** Reads `candles` as rows of time, open, high, low and close. A missing open is given the close. */
export function readCandles(label: string, data: unknown): DailyBar[] {
  const rows = readReply(`${label}'s candles`, CandlesSchema, data).candles ?? [];
  return rows
    .filter((row) => row !== null)
    .map(([day, open, highPaise, lowPaise, closePaise]) => {
      return { day, openPaise: open ?? closePaise, highPaise, lowPaise, closePaise };
    });
}

/** Asks for a range in spans that the broker allows. Oldest first, one for a day, both ends included. */
export async function barsInSpans(
  { fromDay, toDay, spanDays }: { fromDay: IstDay; toDay: IstDay; spanDays: number },
  fetchSpan: (firstDay: IstDay, lastDay: IstDay) => Promise<DailyBar[]>,
): Promise<DailyBar[]> {
  const byDay = new Map<IstDay, DailyBar>();
  for (let firstDay = fromDay; firstDay <= toDay; firstDay = addDays(firstDay, spanDays)) {
    const spanEnd = addDays(firstDay, spanDays - 1);
    for (const bar of await fetchSpan(firstDay, spanEnd < toDay ? spanEnd : toDay)) {
      if (bar.day >= fromDay && bar.day <= toDay) byDay.set(bar.day, bar);
    }
  }
  return [...byDay.values()].sort((a, b) => (a.day < b.day ? -1 : 1));
}
