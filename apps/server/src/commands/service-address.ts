import { HttpUrlSchema, Refusal } from '@stalkmarket/core';
import * as v from 'valibot';
import { DEFAULT_PORT } from '../config/default-port.ts';

export interface ServiceAddressOptions {
  readonly url?: string | undefined;
  readonly key?: string | undefined;
}

/** Where a command finds the running service, and the key that it shows there. */
export function serviceAddress(options: ServiceAddressOptions): { baseUrl: string; key: string } {
  const { STALKMARKET_URL, STALKMARKET_API_KEY, STALKMARKET_ADMIN_KEY } = process.env;
  const firstSet = (...values: (string | undefined)[]): string | undefined =>
    values.find(Boolean)?.trim();

  const typed = firstSet(options.url, STALKMARKET_URL) ?? `127.0.0.1:${DEFAULT_PORT}`;
  const url = typed.includes('://') ? typed.replace(/^ws/, 'http') : `http://${typed}`;
  if (!v.is(HttpUrlSchema, url)) {
    throw new Refusal(
      'invalid',
      `--url must be an address such as http://127.0.0.1:${DEFAULT_PORT}`,
    );
  }
  const key = firstSet(options.key, STALKMARKET_API_KEY, STALKMARKET_ADMIN_KEY);
  if (!key || !/^[ -~]+$/.test(key)) {
    throw new Refusal(
      'unauthenticated',
      'An API key is needed. Put it in STALKMARKET_API_KEY, or pass --key.',
    );
  }
  const { origin, pathname } = new URL(url);
  return { baseUrl: origin + pathname.replace(/(\/api\/v1\b.*|\/)$/, ''), key };
}
