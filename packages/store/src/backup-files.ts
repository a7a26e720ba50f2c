// How backups are named, found, written durably and rotated.
import {
  chownSync,
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { istDateTime, istMoment, SECOND_MS, type EpochMs } from '@stalkmarket/core';

export type BackupKind = 'daily' | 'manual' | 'before-upgrade' | 'replaced';

export interface BackupFile {
  /** The full path. */
  readonly file: string;
  readonly kind: BackupKind;
  readonly madeAt: EpochMs;
}

const NAME =
  /^stalkmarket-(\d{4}-\d\d-\d\d)-(\d\d)(\d\d)(\d\d)-(daily|manual|before-upgrade|replaced)\.db$/;

/** Latest first. Files with other names are somebody else's. */
export function listBackups(folder: string): BackupFile[] {
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder)
    : [];
  return names
    .flatMap((name) => {
      const [, day, hour, minute, second, kind] = NAME.exec(name) ?? [];
      if (!day) return [];
      const madeAt = istMoment(day, [hour, minute, second].join(':'));
      return [{ file: resolve(folder, name), kind: kind as BackupKind, madeAt }];
    })
    .sort((a, b) => b.madeAt - a.madeAt);
}

/** A name that is not taken, in a folder that exists. */
export function newBackupFile(folder: string, kind: BackupKind, now: EpochMs): string {
  if (mkdirSync(folder, { recursive: true, mode: 0o700 })) giveToFolderOwner(folder);
  for (let at = now; ; at += SECOND_MS) {
    const stamp = istDateTime(at).replace(' ', '-').replaceAll(':', '');
    const file = resolve(folder, `stalkmarket-${stamp}-${kind}.db`);
    if (!existsSync(file)) return file;
  }
}

/** Keeps `justMade` whatever its date, since the clock may have been wrong then or be wrong now. */
export function rotateBackups(justMade: string, kind: BackupKind, keep: number): void {
  const others = listBackups(dirname(justMade)).filter(
    (backup) => backup.kind === kind && backup.file !== justMade,
  );
  for (const { file } of others.slice(keep - 1)) rmSync(file);
}

/** After a power cut, `to` is either the whole new file or what it was before. */
export function moveIntoPlace(from: string, to: string): void {
  flush(from, 'r+');
  renameSync(from, to);
  giveToFolderOwner(to);
  // Windows cannot open a folder, and needs no flush of one.
  if (process.platform !== 'win32') flush(dirname(to), 'r');
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A command run with sudo must not leave files that the service cannot open. */
function giveToFolderOwner(path: string): void {
  const { uid, gid } = statSync(dirname(path));
  if (process.getuid?.() === 0 && statSync(path).uid !== uid) chownSync(path, uid, gid);
}
