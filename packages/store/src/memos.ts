import { eq, sql } from 'drizzle-orm';
import { overwriting, type Db } from './database.ts';
import { memos } from './schema/journal.ts';
import type { Transactions } from './transactions.ts';

/** One small stored value. Writing what is already there touches no disk. */
export interface Memo<Value> {
  read(): Value | null;
  /** Null forgets it. */
  write(value: Value | null): void;
}

/** Odds and ends that must outlive a restart but need no table of their own. */
export class Memos {
  readonly #db: Db;
  readonly #transactions: Transactions;
  readonly #select;

  constructor(db: Db, transactions: Transactions) {
    this.#db = db;
    this.#transactions = transactions;
    this.#select = db
      .select({ value: memos.value })
      .from(memos)
      .where(eq(memos.key, sql.placeholder('key')))
      .prepare();
  }

  at<Value>(key: string): Memo<Value> {
    const read = (): Value | null => (this.#select.get({ key })?.value ?? null) as Value | null;
    return {
      read,
      write: (value) => {
        if (JSON.stringify(value) === JSON.stringify(read())) return;
        this.#transactions.run(() => {
          if (value === null) this.#db.delete(memos).where(eq(memos.key, key)).run();
          else {
            this.#db
              .insert(memos)
              .values({ key, value })
              .onConflictDoUpdate({ target: memos.key, set: overwriting(memos) })
              .run();
          }
        });
      },
    };
  }
}
