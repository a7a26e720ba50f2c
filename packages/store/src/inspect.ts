// Looks at a database file without changing it.
import { statSync } from 'node:fs';
import { messageOf } from '@stalkmarket/core';
import Database from 'better-sqlite3';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { MIGRATIONS_FOLDER } from './layout.ts';
import { sqliteCodeOf } from './sqlite-code.ts';

const PAGE_CACHE_KIB = 512;
/** A larger file would delay the start, so its history is left to the daily backup's check. */
const QUICKLY_READ_BYTES = 32 * 1024 * 1024;
const HISTORY_TABLES = ['events', 'price_samples', 'day_marks', 'candles', 'deliveries'];
const DAMAGE = /^SQLITE_(CORRUPT|NOTADB|IOERR_READ|IOERR_SHORT_READ)/;

export type Condition =
  | { readonly state: 'blank' | 'current' | 'outdated' }
  /** `problem` goes on from the file's name: "is damaged (…)". */
  | { readonly state: 'newer' | 'damaged' | 'unreadable'; readonly problem: string };

export interface InspectOptions {
  /** `full` also compares every index with its table. */
  readonly depth: 'quick' | 'full';
  readonly migrationsFolder?: string | undefined;
}

/** A connection that cannot write, not even to fold the write-ahead log into the file. */
export function reading<Result>(file: string, work: (db: Database.Database) => Result): Result {
  const db = new Database(file, { readonly: true, fileMustExist: true });
  try {
    db.pragma(`cache_size = -${PAGE_CACHE_KIB}`);
    return work(db);
  } finally {
    db.close();
  }
}

export function inspectDatabase(file: string, options: InspectOptions): Condition {
  const bytes = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  if (bytes === 0) return { state: 'blank' };
  try {
    return reading(file, (db) => conditionOf(db, bytes, options));
  } catch (error) {
    const code = sqliteCodeOf(error);
    if (code === '') throw error;
    return DAMAGE.test(code)
      ? { state: 'damaged', problem: `is damaged (${messageOf(error)})` }
      : { state: 'unreadable', problem: `cannot be read (${messageOf(error)})` };
  }
}

function conditionOf(db: Database.Database, bytes: number, options: InspectOptions): Condition {
  const { depth, migrationsFolder = MIGRATIONS_FOLDER } = options;
  const column = (query: string): unknown[] => db.prepare(query).pluck().all();
  const tables = column("select name from sqlite_schema where type = 'table'").map(String);
  const applied = tables.includes('__drizzle_migrations')
    ? column('select created_at from __drizzle_migrations')
    : [];
  if (applied.length === 0) {
    return tables.every((name) => name === '__drizzle_migrations')
      ? { state: 'blank' }
      : { state: 'damaged', problem: 'is not a StalkMarket database' };
  }
  const known = readMigrationFiles({ migrationsFolder }).map(({ folderMillis }) => folderMillis);
  if (applied.some((madeAt) => !known.includes(Number(madeAt)))) {
    return { state: 'newer', problem: 'was written by a newer release of StalkMarket' };
  }
  for (const check of checksFor(depth, bytes, tables)) {
    const finding = String(db.pragma(check, { simple: true }));
    if (finding === 'ok') continue;
    const firstLine = finding.split('\n').find((line) => !line.startsWith('***'));
    return { state: 'damaged', problem: `is damaged (${firstLine ?? finding})` };
  }
  return { state: applied.length < known.length ? 'outdated' : 'current' };
}

function checksFor(depth: InspectOptions['depth'], bytes: number, tables: string[]): string[] {
  if (depth === 'full') return ['integrity_check(1)'];
  if (bytes <= QUICKLY_READ_BYTES) return ['quick_check(1)'];
  return tables
    .filter((name) => !HISTORY_TABLES.includes(name))
    .map((name) => `quick_check('${name.replaceAll("'", "''")}')`);
}
