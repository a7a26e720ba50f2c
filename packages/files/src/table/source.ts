import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf, Refusal } from '@stalkmarket/core';

/** A path, or the file's contents. */
export type FileSource = string | Uint8Array;

export const MEGABYTE = 1024 * 1024;
const CHUNK_BYTES = 32 * 1024;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'you may not read it',
};

/** @throws Refusal if the file is missing, or larger than `maxBytes`. */
export async function sizeWithin(source: FileSource, maxBytes: number): Promise<number> {
  const size = typeof source === 'string' ? await sizeOnDisk(source) : source.length;
  if (size <= maxBytes) return size;
  const megabytes = maxBytes / MEGABYTE;
  const limit = megabytes < 1024 ? `${megabytes} MB` : `${megabytes / 1024} GB`;
  throw new Refusal('too_large', `The file is too large: the limit is ${limit}.`);
}

/** The whole file, unless it is larger than `maxBytes`: that is refused before anything is read. */
export async function readFileWithin(source: FileSource, maxBytes: number): Promise<Uint8Array> {
  await sizeWithin(source, maxBytes);
  return typeof source === 'string' ? buffer(chunksOf(source)) : source;
}

/** Other work gets a turn between one chunk and the next. */
export async function* chunksOf(source: FileSource): AsyncGenerator<Uint8Array, undefined> {
  if (typeof source !== 'string') {
    for (let start = 0; start < source.length; start += CHUNK_BYTES) {
      yield source.subarray(start, start + CHUNK_BYTES);
      await nextTurn();
    }
    return;
  }
  try {
    yield* createReadStream(source, { highWaterMark: CHUNK_BYTES }) as AsyncIterable<Uint8Array>;
  } catch (error) {
    throw unreadable(source, error);
  }
}

async function sizeOnDisk(path: string): Promise<number> {
  const stats = await stat(path).catch((error: unknown) => {
    throw unreadable(path, error);
  });
  if (!stats.isFile()) throw unreadable(path, 'it is a folder or a pipe, not a file');
  return stats.size;
}

function unreadable(path: string, error: unknown): Refusal {
  const { code = '' } = error as NodeJS.ErrnoException;
  return new Refusal('invalid', `Cannot read ${path}: ${FILE_FAULTS[code] ?? messageOf(error)}.`);
}
