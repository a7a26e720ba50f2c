import { randomFillSync } from 'node:crypto';
import { appendFileSync, existsSync, rmSync, statfsSync, statSync } from 'node:fs';
import { join } from 'node:path';

const CHUNK_BYTES = 64 * 1024;
const RESERVE_BYTES = 64 * CHUNK_BYTES;

/** Disk space that is given up when the disk fills, so that a hit can still be stored and sold. */
export class Reserve {
  readonly #file: string;

  constructor(dataDir: string) {
    this.#file = join(dataDir, 'reserve.bin');
  }

  /** Sets the space aside, unless it is already. */
  keep(): void {
    let bytes = statSync(this.#file, { throwIfNoEntry: false })?.size ?? 0;
    if (bytes >= RESERVE_BYTES) return;
    // One buffer for all, since the C library would not give the memory of many back.
    const chunk = Buffer.alloc(CHUNK_BYTES);
    for (; bytes < RESERVE_BYTES; bytes += CHUNK_BYTES) {
      // Zeros would take no room on a file system that compresses.
      appendFileSync(this.#file, randomFillSync(chunk), { mode: 0o600 });
    }
  }

  /** SQLite needs a little room even to open a database. */
  releaseIfDiskIsFull(): void {
    if (!existsSync(this.#file)) return;
    const { bavail, bsize } = statfsSync(this.#file);
    if (bavail * bsize < RESERVE_BYTES) this.release();
  }

  /** False if there was nothing to give up. */
  release(): boolean {
    if (!existsSync(this.#file)) return false;
    try {
      rmSync(this.#file);
      return true;
    } catch {
      return false;
    }
  }
}
