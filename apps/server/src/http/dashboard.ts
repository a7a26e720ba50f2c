import { createReadStream, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { IncomingHttpHeaders } from 'node:http';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Refusal } from '@stalkmarket/core';
import { html } from 'hono/html';
import { getMimeType } from 'hono/utils/mime';
import type { Reply } from './bridge.ts';
import { pageReply } from './page.ts';

/** Plain names only, none starting with a dot, so a path can never lead out of the folder. */
const SAFE_PATH = /^(\/[\w@-][\w@.-]*)+$/;

interface Found {
  readonly file: string;
  readonly stats: Stats;
  readonly isZipped: boolean;
}

/** The dashboard's files. A path with no extension is one of its pages, which `index.html` draws. */
export async function dashboardReply(
  root: string,
  path: string,
  asked: IncomingHttpHeaders,
): Promise<Reply> {
  const isPage = !path.includes('.') && !path.startsWith('/assets/');
  const name = isPage ? '/index.html' : path;
  const takesGzip = /\bgzip\b(?!;\s*q=0(\.0*)?\s*(,|$))/.test(asked['accept-encoding'] ?? '');
  const found = SAFE_PATH.test(name) ? await find(join(root, name), takesGzip) : null;
  if (found) return fileReply(name, found, takesGzip, asked['if-none-match']);
  if (path !== '/') throw new Refusal('not_found', 'There is no such page.');
  const words = html`<p>The dashboard is not built. <code>npm run build</code> builds it.</p>
    <p><a href="/docs">The API</a> works without it.</p>`;
  return pageReply(200, 'StalkMarket is running', words);
}

async function find(plain: string, takesGzip: boolean): Promise<Found | null> {
  for (const isZipped of [takesGzip, !takesGzip]) {
    const file = isZipped ? `${plain}.gz` : plain;
    const stats = await stat(file).catch(() => null);
    if (stats?.isFile()) return { file, stats, isZipped };
  }
  return null;
}

function fileReply(name: string, found: Found, takesGzip: boolean, heldTag?: string): Reply {
  const { file, stats, isZipped } = found;
  // Packing tools give every file one fixed time of change, so that time cannot tell releases apart.
  const etag = `W/"${stats.size.toString(36)}-${Math.round(stats.ctimeMs).toString(36)}"`;
  const caching = {
    etag,
    vary: 'accept-encoding',
    // The build puts a hash of the content into the name of every asset.
    'cache-control': name.startsWith('/assets/')
      ? 'public, max-age=31536000, immutable'
      : 'no-cache',
  };
  if (heldTag?.includes(etag)) return { status: 304, headers: caching };
  const headers = {
    ...caching,
    'content-type': getMimeType(extname(name)) ?? 'application/octet-stream',
  };
  if (isZipped && !takesGzip) {
    // A failure reaches whoever reads the last stream.
    const body = (): AsyncIterable<Buffer> =>
      pipeline(createReadStream(file), createGunzip(), () => undefined);
    return { status: 200, headers, body };
  }
  const asStored = {
    'content-length': stats.size,
    ...(isZipped && { 'content-encoding': 'gzip' }),
  };
  return { status: 200, headers: { ...headers, ...asStored }, body: () => createReadStream(file) };
}
