import { statfsSync } from 'node:fs';

export const MEGABYTE = 1024 * 1024;
/** Under this, an upgrade's backup may not fit. */
export const LOW_DISK_BYTES = 100 * MEGABYTE;

export function freeBytesIn(folder: string): number {
  const { bavail, bsize } = statfsSync(folder);
  return bavail * bsize;
}

export function formatBytes(bytes: number): string {
  const megabytes = bytes / MEGABYTE;
  return megabytes < 1024 ? `${Math.floor(megabytes)} MB` : `${(megabytes / 1024).toFixed(1)} GB`;
}
