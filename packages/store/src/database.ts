import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { getTableColumns, sql, type Placeholder, type SQL, type Table } from 'drizzle-orm';
import { drizzle, type BetterSQLite3Database } from 'drizzle-orm/better-sqlite3';
import { migrate } from 'drizzle-orm/better-sqlite3/migrator';

export type Db = BetterSQLite3Database & { $client: Database.Database };

export const DATABASE_FILE = 'stalkmarket.db';

// The build keeps this layout: the bundle's files lie one folder down from `migrations/`.
const MIGRATIONS_FOLDER = join(import.meta.dirname, '..', 'migrations');
const PAGE_CACHE_KIB = 1024;

export function openDatabase(dataDir: string): Db {
  mkdirSync(dataDir, { recursive: true, mode: 0o700 });
  const file = join(dataDir, DATABASE_FILE);
  // SQLite would make the file readable by everyone.
  closeSync(openSync(file, 'a', 0o600));
  const db = drizzle(new Database(file));
  db.$client.pragma('journal_mode = WAL');
  db.$client.pragma('synchronous = FULL');
  db.$client.pragma('foreign_keys = ON');
  db.$client.pragma(`cache_size = -${PAGE_CACHE_KIB}`);
  migrate(db, { migrationsFolder: MIGRATIONS_FOLDER });
  return db;
}

type PerColumn<T extends Table, Value> = Record<keyof T['$inferInsert'], Value>;

/** A placeholder for every column, so that a prepared insert takes a whole record. */
export function placeholdersFor<T extends Table>(table: T): PerColumn<T, Placeholder> {
  const pairs = Object.keys(getTableColumns(table)).map((key) => [key, sql.placeholder(key)]);
  return Object.fromEntries(pairs) as PerColumn<T, Placeholder>;
}

/** The `set` of an upsert that overwrites every column but the key. */
export function overwriting<T extends Table>(table: T): Partial<PerColumn<T, SQL>> {
  const pairs = Object.entries(getTableColumns(table))
    .filter(([, column]) => !column.primary)
    .map(([key, column]) => [key, sql`excluded.${sql.identifier(column.name)}`]);
  return Object.fromEntries(pairs) as Partial<PerColumn<T, SQL>>;
}

/** Whether `column` has `text` in it, in any letter case. `%` and `_` are plain characters. */
export function containing(column: SQL, text: string): SQL {
  return sql`instr(lower(${column}), ${text.toLowerCase()}) > 0`;
}
