import { toRupees } from '@stalkmarket/core';
import type { Exchange } from '../exchange/exchange.ts';
import type { Listing } from '../exchange/listing.ts';
import type { Reply } from '../serve/server.ts';
import type { Call, GrowwQuirks } from './call.ts';

export const INSTRUMENTS_PATH = '/instruments/instrument.csv';

const HEADER =
  'exchange,exchange_token,trading_symbol,groww_symbol,name,instrument_type,segment,series,isin,' +
  'underlying_symbol,lot_size,tick_size,freeze_quantity,buy_allowed,sell_allowed';
const OPTION_ROW =
  'NSE,90001,INFY26DEC1500CE,NSE-INFY-29Dec26-1500-CE,,CE,FNO,,,INFY,400,0.05,16000,1,1';

export function tradingSymbolOf({ symbol, series }: Listing, quirks: GrowwQuirks): string {
  return quirks.spellsSeries && series !== 'EQ' ? `${symbol}-${series}` : symbol;
}

export function listingNamed({ exchange, quirks }: Call, name: string): Listing | undefined {
  return [exchange.find(name), exchange.find(name.replace(/-\w\w$/, ''))].find(
    (listing) => listing && tradingSymbolOf(listing, quirks) === name,
  );
}

/** One file for every exchange and segment. */
export function instrumentsFile(exchange: Exchange, quirks: GrowwQuirks): Reply {
  const rows = exchange.listings().flatMap((listing) => {
    const name = `"${listing.name.replaceAll('"', '""')}"`;
    const row = (venue: string, token: number, symbol: string, series: string): string =>
      [
        ...[venue, token, symbol, `${venue}-${listing.symbol}`, name],
        ...(listing.isIndex ? ['IDX', 'CASH', '', ''] : ['EQ', 'CASH', series, listing.isin]),
        ...['', 1, listing.isIndex ? '' : toRupees(listing.tickPaise), '', 1, 1],
      ].join(',');
    const nse = row('NSE', listing.exchangeToken, tradingSymbolOf(listing, quirks), listing.series);
    return listing.bseCode === null
      ? [nse]
      : [nse, row('BSE', listing.bseCode, listing.symbol, 'A')];
  });
  const body = [HEADER, OPTION_ROW, ...rows, ''].join('\n');
  return { status: 200, headers: { 'content-type': 'text/csv' }, body };
}
