import { ADMIN, Refusal, type Clock } from '@stalkmarket/core';
import type { Memo, Store } from '@stalkmarket/store';

/** The halt switch. A user's stops their own automatic sales; the admin's stops everyone's. */
export class Halts {
  readonly #store: Store;
  readonly #clock: Clock;
  readonly #memo: Memo<string[]>;
  #haltedBy: readonly string[];

  constructor(store: Store, clock: Clock) {
    this.#store = store;
    this.#clock = clock;
    this.#memo = store.memos.at('halts');
    this.#haltedBy = this.#memo.read() ?? [];
  }

  /** Who has halted this user's sales, if anyone has. */
  by(user: string): string | null {
    if (this.#haltedBy.includes(ADMIN)) return ADMIN;
    return this.#haltedBy.includes(user) ? user : null;
  }

  set(by: string, isHalted: boolean): void {
    if (!isHalted && by !== ADMIN && !this.#haltedBy.includes(by) && this.by(by)) {
      throw new Refusal(
        'forbidden',
        'The admin halted all sales, and only the admin can lift that.',
      );
    }
    const before = this.#haltedBy;
    if (before.includes(by) === isHalted) return;
    const { transactions, journal, users } = this.#store;
    const after = isHalted ? [...before, by] : before.filter((user) => user !== by);
    const told = by === ADMIN ? users.all().map(({ username }) => username) : [by];
    transactions.run(() => {
      this.#haltedBy = after;
      transactions.onRollback(() => (this.#haltedBy = before));
      this.#memo.write(after);
      for (const user of told) {
        if (!isHalted && this.by(user)) continue;
        journal.append({
          type: isHalted ? 'HALTED' : 'HALT_LIFTED',
          at: this.#clock.now(),
          user,
          by,
        });
      }
    });
  }
}
