import { Refusal } from '@stalkmarket/core';
import Papa from 'papaparse';
import { TextStream } from '../text.ts';
import type { Block, Cells, Sheet } from './sheet.ts';
import { chunksOf, type FileSource } from './source.ts';

/** The comma comes last, and so loses a tie: it may be the decimal mark. */
const DELIMITERS = ['\t', ';', '|', ','];
const MAX_ROW_LENGTH = 256 * 1024;
const MAX_QUOTED_LENGTH = 16 * 1024;

export function csvSheet(source: FileSource, start: Uint8Array, size: number): Sheet {
  const delimiter = delimiterOf(new TextStream().decode(start, false));
  return {
    name: '',
    impliesDecimalPoint: delimiter === ',',
    async *blocks(onProgress): AsyncGenerator<Block> {
      const decoder = new TextStream();
      const parseRows = rowParser(delimiter);
      let [rest, firstRow, bytesRead] = ['', 1, 0];
      for await (const chunk of chunksOf(source)) {
        bytesRead += chunk.length;
        const isLast = bytesRead >= size;
        // Fixed-width exports pad with NUL, and so does a power cut.
        const text = rest + decoder.decode(chunk, isLast).replaceAll('\0', '');
        const end = isLast ? text.length : endOfWholeRows(text);
        rest = text.slice(end + 1);
        if (rest.length > MAX_ROW_LENGTH) {
          throw new Refusal('invalid', `Row ${firstRow} is far too long: this is not a CSV file.`);
        }
        if (end < 0) continue;
        const rows = parseRows(text.slice(0, end));
        yield { firstRow, rows };
        firstRow += rows.length;
        onProgress?.(bytesRead / size);
        // A recorder may still be adding to the file.
        if (isLast) return;
      }
    },
  };
}

/** The delimiter that gives the most rows of one width. */
function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const tables = rowParser(delimiter)(text).filter((cells) => cells.length > 1);
    const byWidth = Map.groupBy(tables, (cells) => cells.length);
    return Math.max(0, ...[...byWidth.values()].map((rows) => rows.length));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** The last line break that is not inside a quoted cell; -1 if there is none. */
function endOfWholeRows(text: string): number {
  const lastBreak = text.lastIndexOf('\n');
  let openQuote = -1;
  for (let at = text.indexOf('"'); at >= 0 && at < lastBreak; at = text.indexOf('"', at + 1)) {
    openQuote = openQuote < 0 ? at : -1;
  }
  const isInsideCell = openQuote >= 0 && lastBreak - openQuote < MAX_QUOTED_LENGTH;
  return isInsideCell ? text.lastIndexOf('\n', openQuote) : lastBreak;
}

/** One parser serves a whole file: `Papa.parse` makes a new one for each block, at half the speed. */
function rowParser(delimiter: string): (text: string) => Cells[] {
  const parser = new Papa.Parser({ delimiter, newline: '\n', fastMode: false });
  const spaceBeforeQuote = new RegExp(`(^|[${delimiter}]) +"`, 'gm');
  return function parseRows(text): Cells[] {
    if (text === '') return [[]];
    const tidy = text.includes('"') ? text.replace(spaceBeforeQuote, '$1"') : text;
    const { data, errors } = parser.parse(tidy, 0, false) as Papa.ParseResult<Cells>;
    if (errors.length === 0 || !tidy.includes('\n')) return data;
    // A stray quote would swallow the rows after it. Line by line, it spoils only its own.
    return tidy.split('\n').flatMap(parseRows);
  };
}
