import { randomUUID } from 'node:crypto';
import { open, unlink, type FileHandle } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf, Refusal } from '@stalkmarket/core';

/** Numbers kept on disk for a while. The file has no name, so not even a crash leaves it behind. */
export class ScratchFile {
  /** How many numbers it holds. */
  length = 0;
  #handle: FileHandle | null = null;

  async append(numbers: Float64Array): Promise<void> {
    try {
      if (!this.#handle) {
        const path = join(tmpdir(), `stalkmarket-${randomUUID()}`);
        this.#handle = await open(path, 'wx+', 0o600);
        await unlink(path);
      }
      await this.#handle.appendFile(new Uint8Array(numbers.buffer, 0, numbers.byteLength));
      this.length += numbers.length;
    } catch (error) {
      throw new Refusal(
        'unavailable',
        `A long price file needs working space in ${tmpdir()} (${messageOf(error)}). ` +
          'Free some there, or set TMPDIR to another folder.',
      );
    }
  }

  async readInto(numbers: Float64Array, start: number): Promise<void> {
    await this.#handle?.read(numbers, 0, numbers.byteLength, start * numbers.BYTES_PER_ELEMENT);
  }

  async close(): Promise<void> {
    await this.#handle?.close();
  }
}
