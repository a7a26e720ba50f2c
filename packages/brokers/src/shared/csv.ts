import { pipeline, Readable } from 'node:stream';
import type { HttpResponse } from '@stalkmarket/core';
import { parse } from 'csv-parse';

const MAX_ROW_BYTES = 10_000;

/**
 * Streams a download's rows, keyed by its header.
 * @throws Error if it was refused, or if its last row is incomplete, as when it is cut short.
 */
export async function* csvRows({
  status,
  body,
}: HttpResponse<AsyncIterable<Uint8Array>>): AsyncIterable<Record<string, string>> {
  if (status !== 200) {
    // An unread body would hold its connection open.
    await Readable.from(body).forEach(() => undefined);
    throw new Error(`the list was refused with HTTP ${status}`);
  }
  const parser = parse({
    bom: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    max_record_size: MAX_ROW_BYTES,
  });
  // A failure reaches whoever reads the parser.
  pipeline(body, parser, () => undefined);
  let header: string[] | null = null;
  let isWhole = true;
  for await (const cells of parser as AsyncIterable<string[]>) {
    if (!header) {
      header = cells;
      continue;
    }
    isWhole = cells.length >= header.length;
    if (isWhole) yield Object.fromEntries(header.map((name, at) => [name, cells[at] ?? '']));
  }
  if (!isWhole) throw new Error('the list is cut short');
}
