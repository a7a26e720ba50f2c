import { isUtf8 } from 'node:buffer';
import { readFile, stat } from 'node:fs/promises';
import { Refusal } from '@stalkmarket/core';
import { decodeText } from '@stalkmarket/files/text';
import * as v from 'valibot';
import { parseConfig, type Env } from './parse.ts';
import type { Config } from './schema.ts';

const MAX_CONFIG_BYTES = 1024 * 1024;

/** @throws Refusal that starts with the file's name; its code is `not_found` if there is no file. */
export async function loadConfig(file: string, env: Env): Promise<Config> {
  try {
    const bytes = await read(file);
    const json = await jsonOf(decodeText(bytes));
    refuseGuessedLetters(bytes, json);
    return parseConfig(json, env);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.code, `${file}: ${error.message}`, error.details);
  }
}

async function read(file: string): Promise<Uint8Array> {
  try {
    if ((await stat(file)).size <= MAX_CONFIG_BYTES) return await readFile(file);
  } catch (error) {
    const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') {
      throw new Refusal('not_found', 'there is no such file. `stalkmarket init` writes one.');
    }
    const why = code === 'EISDIR' ? 'it is a folder' : code === 'EACCES' ? 'no permission' : code;
    throw new Refusal('invalid', `it cannot be read (${why}).`);
  }
  throw new Refusal('too_large', 'it is over 1 MB, which is too large for a config.');
}

/** A Windows code page does not say which it is, and a password or a path must not be guessed at. */
function refuseGuessedLetters(bytes: Uint8Array, json: unknown): void {
  const isUtf16 = bytes.includes(0);
  if (isUtf16 || isUtf8(bytes) || /^[ -~]*$/.test(JSON.stringify(json))) return;
  throw new Refusal('invalid', 'a value has letters in an old Windows encoding. Save it as UTF-8.');
}

async function jsonOf(text: string): Promise<unknown> {
  const plain = v.safeParse(v.pipe(v.string(), v.parseJson()), text);
  // JSON.parse lets the last of two equal keys win, which could turn selling on unnoticed.
  if (plain.success && keysIn(text) === keysIn(JSON.stringify(plain.output))) return plain.output;
  return (await import('./lenient-json.ts')).parseLenientJson(text);
}

function keysIn(json: string): number {
  return json.replace(/"(?:[^"\\]|\\.)*"/g, '').split(':').length - 1;
}
