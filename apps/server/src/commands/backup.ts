import { existsSync } from 'node:fs';
import { Refusal, systemClock } from '@stalkmarket/core';
import { backUp } from '@stalkmarket/store';
import { DEFAULT_CONFIG, loadConfigAndSecrets } from './config-file.ts';

interface BackupOptions {
  readonly config?: string;
  readonly dataDir: string;
}

/** `stalkmarket backup` */
export async function backup({ config, dataDir }: BackupOptions): Promise<void> {
  const folder = await configuredFolder(config);
  process.stdout.write(`${backUp({ dataDir, folder, kind: 'manual', now: systemClock.now() })}\n`);
}

/** A config that will not load is no reason to go without a backup. */
async function configuredFolder(file: string | undefined): Promise<string | undefined> {
  if (file === undefined && !existsSync(DEFAULT_CONFIG)) return undefined;
  try {
    return (await loadConfigAndSecrets(file ?? DEFAULT_CONFIG)).backups.folder;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    process.stderr.write(`${error.message}\nSo the backup goes into the data folder.\n`);
    return undefined;
  }
}
