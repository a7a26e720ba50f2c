// Where things lie on disk.
import { join } from 'node:path';

// The build keeps this layout: the bundle's files lie one folder down from `migrations/`.
export const MIGRATIONS_FOLDER = join(import.meta.dirname, '..', 'migrations');

export function databaseFileIn(dataDir: string): string {
  return join(dataDir, 'stalkmarket.db');
}

export function backupsFolderIn(dataDir: string): string {
  return join(dataDir, 'backups');
}

export function keyFileIn(dataDir: string): string {
  return join(dataDir, 'secret.key');
}
