import { Refusal } from '@stalkmarket/core';
import { parse, printParseErrorCode, visit, type ParseError } from 'jsonc-parser';

const WORDS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'expected a value, or text in straight double quotes',
  PropertyNameExpected: 'expected a key in double quotes',
  InvalidEscapeCharacter: 'a backslash must be written twice',
  UnexpectedEndOfString: 'the closing quote is missing',
  UnexpectedEndOfComment: 'the comment is never closed',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'expected nothing after the last }',
  CommaExpected: 'expected a comma before this',
  ColonExpected: 'expected a colon before this',
  ValueExpected: 'expected a value',
};

/**
 * JSON with comments and trailing commas.
 * @throws Refusal with the line and column, and none of the text, which may be a secret.
 */
export function parseLenientJson(text: string): unknown {
  if (text.trim() === '')
    throw new Refusal('invalid', 'it is empty. `stalkmarket init` writes one.');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const [first] = errors;
  if (first)
    refuseAt(
      text,
      first.offset,
      WORDS[printParseErrorCode(first.error)] ?? 'this is not valid JSON',
    );
  const seen = new Set<string>();
  visit(text, {
    onObjectProperty(key, offset, _length, _line, _column, parents) {
      const path = JSON.stringify([...parents(), key]);
      if (seen.has(path)) refuseAt(text, offset, `${key.slice(0, 60)} is given twice`);
      seen.add(path);
    },
  });
  return value;
}

function refuseAt(text: string, offset: number, why: string): never {
  const lines = text.slice(0, offset).split('\n');
  const column = (lines.at(-1)?.length ?? 0) + 1;
  throw new Refusal('invalid', `line ${lines.length}, column ${column}: ${why}.`);
}
