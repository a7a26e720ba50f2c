export type RefusalCode =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not_found'
  | 'conflict'
  | 'too_large'
  | 'rate_limited'
  | 'unavailable';

export interface FieldProblem {
  readonly field: string;
  readonly message: string;
}

/** An expected failure whose message is written for the person who asked. Anything else is a bug. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly code: RefusalCode;
  readonly details: readonly FieldProblem[];

  constructor(code: RefusalCode, message: string, details: readonly FieldProblem[] = []) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export function invalidFields(problems: readonly FieldProblem[]): Refusal {
  const lines = problems.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  return new Refusal('invalid', lines.join('; '), problems);
}

export function invalidField(field: string, message: string): Refusal {
  return invalidFields([{ field, message }]);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
