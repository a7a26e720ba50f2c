import { desc, eq, sql } from 'drizzle-orm';
import { overwriting, type Db } from './database.ts';
import { apiKeys, passwords, signIns } from './schema/access.ts';
import type { Transactions } from './transactions.ts';

export type ApiKey = typeof apiKeys.$inferSelect;
export type SignIn = typeof signIns.$inferSelect;

/**
 * Hashes of passwords, API keys and sign-in tokens. Nothing is cached, so a change made by another
 * process counts from the next request.
 */
export class Credentials {
  readonly #db: Db;
  readonly #transactions: Transactions;
  readonly #keyByHash;
  readonly #signInById;

  constructor(db: Db, transactions: Transactions) {
    this.#db = db;
    this.#transactions = transactions;
    const value = sql.placeholder('value');
    this.#keyByHash = db.select().from(apiKeys).where(eq(apiKeys.hash, value)).prepare();
    this.#signInById = db.select().from(signIns).where(eq(signIns.id, value)).prepare();
  }

  passwordHashOf(user: string): string | null {
    return this.#db.select().from(passwords).where(eq(passwords.user, user)).get()?.hash ?? null;
  }

  savePasswordHash(user: string, hash: string): void {
    const conflict = { target: passwords.user, set: { hash } };
    this.#write(this.#db.insert(passwords).values({ user, hash }).onConflictDoUpdate(conflict));
  }

  keyByHash(hash: string): ApiKey | undefined {
    return this.#keyByHash.get({ value: hash });
  }

  /** Oldest first. */
  keysOf(user: string): ApiKey[] {
    return this.#db
      .select()
      .from(apiKeys)
      .where(eq(apiKeys.user, user))
      .orderBy(sql`rowid`)
      .all();
  }

  saveKey(key: ApiKey): void {
    const conflict = { target: apiKeys.id, set: overwriting(apiKeys) };
    this.#write(this.#db.insert(apiKeys).values(key).onConflictDoUpdate(conflict));
  }

  removeKey(id: string): void {
    this.#write(this.#db.delete(apiKeys).where(eq(apiKeys.id, id)));
  }

  signIn(id: string): SignIn | undefined {
    return this.#signInById.get({ value: id });
  }

  /** The most recently renewed first. */
  signInsOf(user: string): SignIn[] {
    return this.#db
      .select()
      .from(signIns)
      .where(eq(signIns.user, user))
      .orderBy(desc(signIns.expiresAt), desc(sql`rowid`))
      .all();
  }

  saveSignIn(signIn: SignIn): void {
    const conflict = { target: signIns.id, set: overwriting(signIns) };
    this.#write(this.#db.insert(signIns).values(signIn).onConflictDoUpdate(conflict));
  }

  removeSignIn(id: string): void {
    this.#write(this.#db.delete(signIns).where(eq(signIns.id, id)));
  }

  removeAllOf(user: string): void {
    this.#transactions.run(() => {
      for (const table of [passwords, apiKeys, signIns])
        this.#db.delete(table).where(eq(table.user, user)).run();
    });
  }

  #write(statement: { run(): unknown }): void {
    this.#transactions.run(() => statement.run());
  }
}
