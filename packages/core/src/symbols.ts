/** Series among which the exchange moves an ordinary share from time to time. */
const SHARE_SERIES = /-(EQ|BE|BZ|SM|ST|SZ)$/;

/**
 * The one name that StalkMarket uses for a share at every broker: NSE's symbol without its series,
 * so that `CENTRALBK-BE` stays the same share when it returns to EQ. Other suffixes (`-RR` for a
 * REIT, `-GB` for a gold bond) name a different instrument and stay.
 */
export function canonicalSymbol(text: string): string {
  return text
    .trim()
    .toUpperCase()
    .replace(/^NSE:|\.NS$/g, '')
    .replace(SHARE_SERIES, '');
}
