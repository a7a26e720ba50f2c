import type { Memo, Memos } from './memos.ts';

/** After a restore, each account must be checked against its broker before anything is sent. */
export class Restores {
  /** Null unless the database was restored; then the accounts checked since. */
  readonly #reconciled: Memo<string[]>;

  constructor(memos: Memos) {
    this.#reconciled = memos.at('reconciled-since-restore');
  }

  noteRestored(): void {
    this.#reconciled.write([]);
  }

  isUnreconciled(account: string): boolean {
    return this.#reconciled.read()?.includes(account) === false;
  }

  noteReconciled(account: string): void {
    this.#reconciled.write([...(this.#reconciled.read() ?? []), account]);
  }
}
