import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { keyFileIn } from './layout.ts';

const KEY_BYTES = 32;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** Encrypts secrets with a key kept beside the database, so a backup alone gives none away. */
export class Sealer {
  readonly #key: Buffer;

  constructor(dataDir: string) {
    const file = keyFileIn(dataDir);
    const stored = existsSync(file) ? Buffer.from(readFileSync(file, 'utf8'), 'hex') : null;
    this.#key = stored?.length === KEY_BYTES ? stored : randomBytes(KEY_BYTES);
    if (this.#key !== stored) {
      writeFileSync(file, this.#key.toString('hex'), { mode: 0o600, flush: true });
    }
  }

  seal(text: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.#key, nonce);
    const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
  }

  /** Null if it was sealed with another key, as after a restore on a new machine. */
  unseal(sealed: string): string | null {
    const bytes = Buffer.from(sealed, 'base64');
    try {
      const decipher = createDecipheriv('aes-256-gcm', this.#key, bytes.subarray(0, NONCE_BYTES));
      decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      const body = bytes.subarray(NONCE_BYTES + TAG_BYTES);
      return Buffer.concat([decipher.update(body), decipher.final()]).toString();
    } catch {
      return null;
    }
  }
}
