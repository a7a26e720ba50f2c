const ROWS_KEPT_PER_REASON = 100;

export interface LeftOutRows {
  readonly reason: string;
  count: number;
  /** The first hundred that were met. */
  readonly rows: number[];
}

/** The rows of a price file that were not used. Reasons are fixed phrases, so this stays small. */
export class LeftOut {
  readonly #byReason = new Map<string, LeftOutRows>();

  add(row: number, reason: string): void {
    const entry = this.#byReason.get(reason) ?? { reason, count: 0, rows: [] };
    if (entry.count++ === 0) this.#byReason.set(reason, entry);
    if (entry.rows.length < ROWS_KEPT_PER_REASON) entry.rows.push(row);
  }

  list(): LeftOutRows[] {
    return [...this.#byReason.values()].map((entry) => ({
      ...entry,
      rows: entry.rows.toSorted((a, b) => a - b),
    }));
  }
}
