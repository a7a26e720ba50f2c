import {
  closeSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { createClock, DAY_MS, istMoment } from '@stalkmarket/core';
import Database from 'better-sqlite3';
import { openDatabase } from './database.ts';
import {
  backUp,
  backupsFolderIn,
  databaseFileIn,
  DiskError,
  listBackups,
  lockDataFolder,
  openStore,
  restoreBackup,
} from './index.ts';
import { MIGRATIONS_FOLDER } from './layout.ts';
import { Transactions } from './transactions.ts';

const NOW = istMoment('2026-12-18', '16:05');
const clock = createClock(
  () => NOW,
  () => () => {},
);
let root, dataDir, file, store;

const open = () => (store = openStore({ dataDir, clock }));
const say = (message) => store.journal.append({ type: 'HEALTH', at: 1, user: 'admin', message });
const backups = () => listBackups(backupsFolderIn(dataDir));
const manual = () => backUp({ dataDir, kind: 'manual', now: NOW });

function query(path, text) {
  const db = new Database(path, { readonly: true });
  const values = db.prepare(text).pluck().all();
  db.close();
  return values;
}
const saidIn = (path) => query(path, "select facts ->> 'message' from events");

function scribbleOn(path, table) {
  const [page] = query(path, `select rootpage from sqlite_schema where name = '${table}'`);
  const descriptor = openSync(path, 'r+');
  writeSync(descriptor, Buffer.alloc(4096, 0x5a), 0, 4096, (page - 1) * 4096);
  closeSync(descriptor);
}

/** This release's migrations, and one more. */
function nextRelease(statements) {
  const folder = join(root, 'migrations');
  cpSync(MIGRATIONS_FOLDER, folder, { recursive: true });
  const journalFile = join(folder, 'meta', '_journal.json');
  const journal = JSON.parse(readFileSync(journalFile, 'utf8'));
  const last = journal.entries.at(-1);
  journal.entries.push({ ...last, idx: last.idx + 1, when: last.when + 1, tag: 'next' });
  writeFileSync(journalFile, JSON.stringify(journal));
  writeFileSync(join(folder, 'next.sql'), statements.join('--> statement-breakpoint'));
  return folder;
}

/** Leaves the files as a power cut would: with commits that are only in the write-ahead log. */
function cutPower(db = store.db) {
  const left = ['', '-wal'].map((suffix) => [file + suffix, readFileSync(file + suffix)]);
  db.$client.close();
  for (const [path, bytes] of left) writeFileSync(path, bytes);
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'stalkmarket-'));
  dataDir = join(root, 'data');
  file = databaseFileIn(dataDir);
  open();
  say('first');
});
afterEach(() => {
  store.close();
  rmSync(root, { recursive: true });
});

describe('opening', () => {
  test('a migration is preceded by a backup of the old shape, and an ordinary start by none', () => {
    store.close();
    open().close();
    expect(backups()).toEqual([]);
    const migrations = nextRelease(['alter table events add note text']);
    openDatabase(dataDir, clock, migrations).$client.close();
    openDatabase(dataDir, clock, migrations).$client.close();

    expect(backups().map(({ kind }) => kind)).toEqual(['before-upgrade']);
    const columns = "select name from pragma_table_info('events')";
    expect(query(file, columns)).toContain('note');
    expect(query(backups()[0].file, columns)).not.toContain('note');
    expect(saidIn(backups()[0].file)).toEqual(['first']);
  });

  test('without a backup there is no migration', () => {
    store.close();
    writeFileSync(backupsFolderIn(dataDir), 'a file in the way');
    const before = readFileSync(file);
    expect(() => openDatabase(dataDir, clock, nextRelease(['drop table events']))).toThrow(
      'No backup could be made',
    );
    expect(readFileSync(file).equals(before)).toBe(true);
  });

  test('a migration that fails half-way changes nothing', () => {
    store.close();
    const migrations = nextRelease(['delete from events', 'alter table missing add x']);
    expect(() => openDatabase(dataDir, clock, migrations)).toThrow('no such table: missing');
    expect(open().journal.lastSeq()).toBe(1);
  });

  test("a newer release's database is refused untouched, and the way out works", () => {
    store.close();
    cutPower(openDatabase(dataDir, clock, nextRelease(['alter table events add note text'])));
    const bytes = () => Buffer.concat([readFileSync(file), readFileSync(`${file}-wal`)]);
    const before = bytes();
    expect(open).toThrow(/newer release.*left as it is/);
    expect(open).toThrow(`stalkmarket restore ${backups()[0].file}`);
    expect(bytes().equals(before)).toBe(true);

    const { keptAs } = restoreBackup(backups()[0].file, dataDir, clock);
    expect(open().journal.read({ limit: 1 })[0].message).toBe('first');
    expect(query(keptAs, "select name from pragma_table_info('events')")).toContain('note');
  });

  test.each([
    ['overwritten', () => writeFileSync(file, 'x'.repeat(9000)), 'is damaged'],
    ['cut short', () => truncateSync(file, 8192), 'is damaged'],
    ['emptied', () => truncateSync(file, 0), 'is empty'],
    ['missing a page of positions', () => scribbleOn(file, 'positions'), 'is damaged'],
    ['missing a page of events', () => scribbleOn(file, 'events'), 'is damaged'],
  ])('a database that is %s is refused untouched, kept, and replaced', (_, damage, problem) => {
    const backup = manual();
    store.close();
    damage();
    const before = readFileSync(file);
    expect(open).toThrow(problem);
    expect(open).toThrow(`stalkmarket restore ${backup}`);
    expect(manual).toThrow(problem);
    expect(readFileSync(file).equals(before)).toBe(true);

    const { keptAs } = restoreBackup(backup, dataDir, clock);
    expect(readFileSync(keptAs).equals(before)).toBe(true);
    expect(open().journal.read({ limit: 1 })[0].message).toBe('first');
  });

  test('a database too large to read at the start still has its positions checked', () => {
    store.transactions.run(() => Array.from({ length: 34 }, () => say('x'.repeat(1024 * 1024))));
    store.close();
    open().close();
    scribbleOn(file, 'positions');
    expect(open).toThrow('is damaged');
  });
});

describe('backups', () => {
  test('hold what is committed and no more, in one private file, while a writer is at work', () => {
    const copy = store.transactions.run(() => {
      say('not yet committed');
      return manual();
    });
    expect(basename(copy)).toBe('stalkmarket-2026-12-18-160500-manual.db');
    expect(saidIn(copy)).toEqual(['first']);
    expect(readdirSync(backupsFolderIn(dataDir))).toEqual([basename(copy)]);
    expect(statSync(copy).mode & 0o077).toBe(0);
    expect(manual()).not.toBe(copy);
  });

  test('rotate within their kind, and the one just made stays even if the clock is years behind', () => {
    const daily = (days) => backUp({ dataDir, kind: 'daily', now: NOW + days * DAY_MS, keep: 2 });
    const byHand = manual();
    writeFileSync(join(backupsFolderIn(dataDir), 'mine.db'), '');
    const made = [1, 2, 3, -3000].map(daily);
    expect(backups().map(({ file }) => file)).toEqual([made[2], byHand, made[3]]);
    expect(existsSync(join(backupsFolderIn(dataDir), 'mine.db'))).toBe(true);
  });

  test('a folder without a database is refused, and none is made there', () => {
    const elsewhere = join(root, 'typo');
    expect(() => backUp({ dataDir: elsewhere, kind: 'manual', now: NOW })).toThrow('no database');
    expect(existsSync(elsewhere)).toBe(false);
  });
});

describe('restore', () => {
  test('refuses while the service runs', () => {
    const backup = manual();
    const unlock = lockDataFolder(dataDir);
    expect(() => restoreBackup(backup, dataDir, clock)).toThrow('already running');
    unlock();
  });

  test('keeps all that it replaces, numbers events onwards, and asks for reconciliation', () => {
    const backup = manual();
    const original = readFileSync(backup);
    ['second', 'third'].forEach(say);
    cutPower();
    const { keptAs } = restoreBackup(backup, dataDir, clock);

    expect(saidIn(keptAs)).toEqual(['first', 'second', 'third']);
    expect(
      open()
        .journal.read({ limit: 9 })
        .map(({ seq, message }) => [seq, message]),
    ).toEqual([
      [1, 'first'],
      [4, expect.stringContaining(`restored from ${basename(backup)}`)],
    ]);
    expect(store.restores.isUnreconciled('main')).toBe(true);
    expect(readFileSync(backup).equals(original)).toBe(true);
    expect(existsSync(join(dataDir, 'restoring'))).toBe(false);
  });

  test('works on a new machine', () => {
    const backup = manual();
    store.close();
    dataDir = join(root, 'new');
    expect(restoreBackup(backup, dataDir, clock)).toEqual({ openPositions: 0, keptAs: null });
    expect(open().restores.isUnreconciled('main')).toBe(true);
  });

  test.each([
    ['nothing', () => {}, 'There is no file'],
    ['a folder', (path) => mkdirSync(path), 'There is no file'],
    ['an empty file', (path) => writeFileSync(path, ''), 'is empty'],
    ['text', (path) => writeFileSync(path, 'symbol,quantity\n'.repeat(50)), 'is damaged'],
    [
      "another program's database",
      (path) => new Database(path).exec('create table t (x)').close(),
      'not a StalkMarket database',
    ],
    [
      'a damaged backup',
      (path) => (copyFileSync(manual(), path), scribbleOn(path, 'events')),
      'is damaged',
    ],
  ])('refuses %s and changes nothing', (_, make, problem) => {
    const path = join(root, 'candidate.db');
    make(path);
    store.close();
    const before = readFileSync(file);
    expect(() => restoreBackup(path, dataDir, clock)).toThrow(problem);
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

describe('a full disk', () => {
  const pragma = (text) => store.db.$client.pragma(text);

  test('costs the reserve first, and only then a write', () => {
    store.reserve.keep();
    expect(statSync(join(dataDir, 'reserve.bin')).size).toBe(4 * 1024 * 1024);
    pragma('max_page_count = 1');
    expect(() => say('x'.repeat(50_000))).toThrow(DiskError);
    expect(existsSync(join(dataDir, 'reserve.bin'))).toBe(false);
  });

  test('is never noticed by a write that the freed room lets through', () => {
    pragma('max_page_count = 1');
    const transactions = new Transactions(store.db, () => Boolean(pragma('max_page_count = 9999')));
    const insert = store.db.$client.prepare('insert into memos values (?, ?)');
    transactions.run(() =>
      ['1', '1'.repeat(50_000)].forEach((value) => insert.run(`k${value.length}`, value)),
    );
    expect(query(file, 'select key from memos order by key')).toEqual(['k1', 'k50000']);
    expect(transactions.diskError).toBeNull();
  });
});
