import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf, Refusal, type EpochMs } from '@stalkmarket/core';
import { moveIntoPlace, newBackupFile, rotateBackups, type BackupKind } from './backup-files.ts';
import { checkDatabase } from './fitness.ts';
import { inspectDatabase, reading } from './inspect.ts';
import { backupsFolderIn, databaseFileIn } from './layout.ts';

export interface BackupOptions {
  readonly dataDir: string;
  readonly kind: BackupKind;
  readonly now: EpochMs;
  /** `backups/` in the data folder unless given. */
  readonly folder?: string | undefined;
  /** How many of this kind stay. All do unless given. */
  readonly keep?: number | undefined;
  readonly migrationsFolder?: string | undefined;
}

/**
 * Copies the database, also while the service writes to it, and returns the copy's full path.
 * Both are checked first, so a damaged database never pushes a sound backup out.
 * @throws Refusal
 */
export function backUp(options: BackupOptions): string {
  const { dataDir, kind, now, keep, migrationsFolder } = options;
  const folder = resolve(options.folder ?? backupsFolderIn(dataDir));
  if (checkDatabase(dataDir, { depth: 'full', migrationsFolder }) === 'blank') {
    throw new Refusal('not_found', `There is no database in ${resolve(dataDir)} to back up.`);
  }
  try {
    const file = newBackupFile(folder, kind, now);
    // The service has one name for its unfinished copy, so power cuts leave no pile of them.
    const unfinished = join(folder, `${kind === 'manual' ? process.pid : kind}.partial`);
    copyVerified(databaseFileIn(dataDir), unfinished, migrationsFolder);
    moveIntoPlace(unfinished, file);
    if (keep !== undefined) rotateBackups(file, kind, keep);
    return file;
  } catch (error) {
    throw new Refusal(
      'unavailable',
      `No backup could be made in ${folder} (${messageOf(error)}). See that the folder can be written to and that its disk has room.`,
    );
  }
}

/** One consistent moment of `from`, its write-ahead log included, as a single compact file. */
export function copyVerified(from: string, to: string, migrationsFolder?: string): void {
  const discard = (): void => {
    for (const suffix of ['', '-journal']) rmSync(to + suffix, { force: true });
  };
  discard();
  try {
    writeFileSync(to, '', { mode: 0o600 });
    reading(from, (db) => db.prepare('vacuum into ?').run(to));
    const condition = inspectDatabase(to, { depth: 'full', migrationsFolder });
    if ('problem' in condition) throw new Error(`the copy ${condition.problem}`);
    if (condition.state === 'blank') throw new Error('the copy is empty');
  } catch (error) {
    discard();
    throw error;
  }
}
