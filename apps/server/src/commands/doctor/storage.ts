import { accessSync, constants, existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { DAY_MS, formatDateTime, type EpochMs } from '@stalkmarket/core';
import { checkDatabase, databaseFileIn, listBackups, UnfitDatabase } from '@stalkmarket/store';
import { formatBytes, freeBytesIn, LOW_DISK_BYTES } from '../../upkeep/disk-space.ts';
import { verdictsOf, type Finding } from './findings.ts';

/** No backup is made while nothing changes, as over a long weekend. */
const OLD_BACKUP_MS = 7 * DAY_MS;

/** A folder that is not there yet is judged by the one in which it would be made. */
export function checkFolder(check: string, folder: string): Finding {
  const { ok, failed } = verdictsOf(check);
  const wanted = resolve(folder);
  let nearest = wanted;
  while (!existsSync(nearest)) nearest = dirname(nearest);
  try {
    // The slash makes a file in the folder's place fail.
    accessSync(`${nearest}/`, constants.W_OK | constants.X_OK);
    if (existsSync(databaseFileIn(wanted))) accessSync(databaseFileIn(wanted), constants.W_OK);
  } catch (error) {
    return failed(
      `${wanted} cannot be written to (${(error as NodeJS.ErrnoException).code ?? ''}).`,
      'See that it is a folder on a disk that is not read-only, and give it to the user who runs StalkMarket with chown -R.',
    );
  }
  const freeBytes = freeBytesIn(nearest);
  const message = `${wanted} has ${formatBytes(freeBytes)} free.`;
  return freeBytes >= LOW_DISK_BYTES
    ? ok(message)
    : failed(
        message,
        `Free at least ${formatBytes(LOW_DISK_BYTES)}. Old images and logs are the usual cause: docker image prune, journalctl --vacuum-size=50M.`,
      );
}

export function examineDatabase(dataDir: string): { finding: Finding; isCurrent: boolean } {
  const { ok, skipped, failed } = verdictsOf('Database');
  try {
    const state = checkDatabase(dataDir, { depth: 'full' });
    const finding = {
      blank: skipped('There is none yet. The first start makes it.'),
      outdated: ok('It is sound. The next start backs it up and brings it up to this release.'),
      current: ok('It is sound.'),
    }[state];
    return { finding, isCurrent: state === 'current' };
  } catch (error) {
    if (!(error instanceof UnfitDatabase)) throw error;
    return { finding: failed(error.problem, error.wayOut), isCurrent: false };
  }
}

export function checkBackups(folder: string, now: EpochMs): Finding {
  const { ok, warning } = verdictsOf('Backups');
  const remedy = 'Run stalkmarket backup. The service makes one a day, while the market is closed.';
  const latest = listBackups(folder).find(({ kind }) => kind !== 'replaced');
  if (!latest) return warning(`There is none in ${resolve(folder)}.`, remedy);
  const message = `The latest is from ${formatDateTime(latest.madeAt)}.`;
  return now - latest.madeAt > OLD_BACKUP_MS ? warning(message, remedy) : ok(message);
}
