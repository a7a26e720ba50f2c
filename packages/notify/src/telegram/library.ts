import { SECOND_MS, type Network } from '@stalkmarket/core';
import type * as Library from 'node-telegram-bot-api';

export type TelegramLibrary = Pick<typeof Library, 'Api' | 'TelegramApiError' | 'ParseError'>;

const TIMEOUT_MS = 10 * SECOND_MS;
const MAX_REPLY_BYTES = 4 * 1024 * 1024;

let loaded: Promise<TelegramLibrary> | null = null;

export function loadLibrary(): Promise<TelegramLibrary> {
  return (loaded ??= load());
}

async function load(): Promise<TelegramLibrary> {
  const { Api, TelegramApiError, ParseError, encodeForm } = await import('node-telegram-bot-api');
  // Before its first call the library builds a `Request`, to learn whether uploads can be streamed,
  // and that loads Node's own fetch: 11 MB. Only on an old Bun behind a proxy does it not ask. It
  // keeps the answer, so looking like one for a single synchronous call is enough.
  Reflect.set(globalThis, 'Bun', { version: '0', env: { HTTP_PROXY: 'set' } });
  const primed = encodeForm({});
  Reflect.deleteProperty(globalThis, 'Bun');
  await primed;
  return { Api, TelegramApiError, ParseError };
}

/** As much of `fetch` as the library uses for calls that upload nothing. */
export function fetchThrough(network: Network): typeof fetch {
  const post = async (
    url: string,
    init: { body: URLSearchParams; headers: Record<string, string>; signal?: AbortSignal },
  ): Promise<Pick<Response, 'status' | 'text'>> => {
    const longPollMs = Number(init.body.get('timeout') ?? 0) * SECOND_MS;
    const { status, body } = await network.request({
      method: 'POST',
      url,
      headers: init.headers,
      body: init.body.toString(),
      timeoutMs: TIMEOUT_MS + longPollMs,
      maxBytes: MAX_REPLY_BYTES,
      signal: init.signal,
    });
    return { status, text: () => Promise.resolve(body) };
  };
  return post as unknown as typeof fetch;
}
