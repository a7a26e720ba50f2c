import { canonicalSymbol, messageOf, type Holding } from '@stalkmarket/core';
import * as v from 'valibot';
import { orNull, readReply } from '../shared/replies.ts';
import { LABEL } from './account.ts';
import { ENDPOINTS } from './endpoints.ts';
import { CONSENT_REMEDY } from './errors.ts';
import type { SmartApi } from './smart-api.ts';

const ListSchema = v.nullable(v.array(orNull(v.object({ symbol: v.string() }))), []);

/** Names the held shares whose sale Angel One may refuse, before a stop is hit. It never rejects. */
export async function warnOfSurveillance(api: SmartApi, held: readonly Holding[]): Promise<void> {
  const { account, deps } = api;
  if (account.surveillance_consent) return;
  try {
    const data = await api.call(ENDPOINTS.cautionaryScrips);
    const rows = readReply(`${LABEL}'s surveillance list`, ListSchema, data);
    const watched = new Set(rows.map((row) => row && canonicalSymbol(row.symbol)));
    const symbols = held.map(({ symbol }) => symbol).filter((symbol) => watched.has(symbol));
    if (symbols.length === 0) return;
    const message = `${LABEL} may refuse to sell some holdings. ${CONSENT_REMEDY}`;
    deps.log.warn(message, { account: account.name, symbols });
  } catch (error) {
    const fields = { account: account.name, cause: messageOf(error) };
    deps.log.debug('The surveillance list was not read', fields);
  }
}
