import { canonicalSymbol, MINUTE_MS, type Instrument } from '@stalkmarket/core';
import { firstValueFrom } from 'rxjs';
import * as v from 'valibot';
import { csvRows } from '../shared/csv.ts';
import { overNetwork } from '../shared/failures.ts';
import { PriceSchema } from '../shared/replies.ts';
import { LABEL } from './account.ts';
import type { Kite } from './kite.ts';

const TIMEOUT_MS = 2 * MINUTE_MS;

/** Indices fail it by their segment. */
const ShareSchema = v.object({
  instrument_token: v.pipe(v.string(), v.digits()),
  tradingsymbol: v.pipe(v.string(), v.nonEmpty()),
  name: v.optional(v.string(), ''),
  tick_size: PriceSchema,
  segment: v.literal('NSE'),
});

export function downloadInstruments(kite: Kite): Promise<Instrument[]> {
  return overNetwork(LABEL, readList(kite));
}

async function readList(kite: Kite): Promise<Instrument[]> {
  // Kite documents a token for this call, but answers without one.
  const tokens = await firstValueFrom(kite.session.tokens$);
  const request = kite.httpRequest({ method: 'GET', path: '/instruments/NSE' }, tokens);
  const download = await kite.deps.network.download({ ...request, timeoutMs: TIMEOUT_MS });
  const shares: Instrument[] = [];
  for await (const cells of csvRows(download)) {
    const { success, output: row } = v.safeParse(ShareSchema, cells, { abortEarly: true });
    if (!success) continue;
    shares.push({
      symbol: canonicalSymbol(row.tradingsymbol),
      tradingSymbol: row.tradingsymbol,
      token: row.instrument_token,
      name: row.name,
      isin: null,
      tickPaise: row.tick_size,
      hasClosingAuction: false,
    });
  }
  return shares;
}
