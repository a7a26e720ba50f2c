import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { Refusal } from '@stalkmarket/core';
import { listBackups } from './backup-files.ts';
import { inspectDatabase, type Condition, type InspectOptions } from './inspect.ts';
import { backupsFolderIn, databaseFileIn, keyFileIn } from './layout.ts';

/** A database that this release must not use. */
export class UnfitDatabase extends Refusal {
  readonly problem: string;
  readonly wayOut: string;

  constructor(problem: string, wayOut: string) {
    super('unavailable', `${problem} It was left as it is. ${wayOut}`);
    this.problem = problem;
    this.wayOut = wayOut;
  }
}

/**
 * Checks the database of a data folder, and changes nothing.
 * @throws UnfitDatabase
 */
export function checkDatabase(
  dataDir: string,
  options: InspectOptions,
): 'blank' | 'current' | 'outdated' {
  const file = resolve(databaseFileIn(dataDir));
  let condition = inspectDatabase(file, options);
  // The key is made after the tables, so a blank file beside one has lost what it held.
  if (condition.state === 'blank' && existsSync(file) && existsSync(keyFileIn(dataDir))) {
    condition = { state: 'damaged', problem: 'is empty, although it has been in use' };
  }
  if (!('problem' in condition)) return condition.state;
  throw new UnfitDatabase(`${file} ${condition.problem}.`, wayOutOf(condition.state, dataDir));
}

function wayOutOf(state: Condition['state'], dataDir: string): string {
  if (state === 'unreadable') {
    return 'See that it and its folder belong to the user who runs StalkMarket, and that the disk has room.';
  }
  const backups = listBackups(backupsFolderIn(dataDir));
  const wanted = state === 'newer' ? ['before-upgrade'] : ['daily', 'manual', 'before-upgrade'];
  const latest = backups.find(({ kind }) => wanted.includes(kind));
  const restore = `stalkmarket restore ${latest?.file ?? 'FILE'}`;
  return state === 'newer'
    ? `Run that release again, or put back a backup from before the upgrade: ${restore}`
    : `To start afresh, move it away. To put back a backup, stop the service and run: ${restore}`;
}
