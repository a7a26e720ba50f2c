import { Refusal } from '@stalkmarket/core';
import { quoted } from '../table/headings.ts';

/** Thrown when a row disproves what was assumed, so that the file is read again from the top. */
export class WrongAssumption extends Error {}

interface Wording {
  /** What a doubtful value might be. */
  readonly doubt: string;
  /** What the option is called and what it takes. */
  readonly remedy: string;
}

/**
 * A way of writing that holds for a whole file, such as day before month. It is assumed while the
 * file is read, but a result stands only if some row proved it or no value depended on it.
 */
export class Convention<Choice extends string> {
  choice: Choice;
  readonly #isGiven: boolean;
  readonly #wording: Wording;
  #proof: string | null = null;
  #doubt: string | null = null;

  constructor(given: Choice | undefined, usual: Choice, wording: Wording) {
    this.choice = given ?? usual;
    this.#isGiven = given !== undefined;
    this.#wording = wording;
  }

  get isSettled(): boolean {
    return this.#isGiven || this.#proof !== null;
  }

  /** Takes a value that makes sense in one way only. False if the user has chosen another. */
  admits(choice: Choice, text: string, row: number): boolean {
    if (this.isSettled && choice === this.choice) return true;
    if (this.#isGiven) return false;
    const proof = `${quoted(text)} in row ${row}`;
    if (this.#proof !== null) {
      throw this.#refusal(`${this.#proof} and ${proof} are written in different ways.`);
    }
    this.#proof = proof;
    if (choice === this.choice) return true;
    this.choice = choice;
    throw new WrongAssumption();
  }

  /** Takes a value that makes sense in more than one way. */
  doubt(text: string, row: number): void {
    if (!this.isSettled) this.#doubt ??= `${quoted(text)} in row ${row}`;
  }

  /** @throws Refusal if a value was in doubt and no row settled it. */
  confirm(): void {
    if (this.isSettled || this.#doubt === null) return;
    throw this.#refusal(
      `${this.#doubt} is ambiguous: ${this.#wording.doubt}, and no row settles it.`,
    );
  }

  #refusal(problem: string): Refusal {
    return new Refusal('invalid', `${problem} ${this.#wording.remedy}`);
  }
}
