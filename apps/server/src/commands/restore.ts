import { countOf, systemClock } from '@stalkmarket/core';
import { restoreBackup } from '@stalkmarket/store';

/** `stalkmarket restore FILE` */
export function restore(file: string, { dataDir }: { readonly dataDir: string }): void {
  const { openPositions, keptAs } = restoreBackup(file, dataDir, systemClock);
  const lines = [
    `Restored ${file}, with ${countOf(openPositions, 'open position')}.`,
    ...(keptAs === null ? [] : [`The database that it replaced is kept as ${keptAs}`]),
    'Start the service and log in. It checks each account against its broker before it sends anything.',
    'Stops, halts, keys and passwords are as they were when the backup was made, so look them over.',
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
}
