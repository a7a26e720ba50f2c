import { Refusal, SECOND_MS, sumOf } from '@stalkmarket/core';
import { strFromU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import type { Block, Cells, Sheet } from './sheet.ts';
import { MEGABYTE } from './source.ts';

const MAX_UNZIPPED_MB = 30;
const MAX_CELLS = 3_000_000;
/** Deflate grows a thousandfold at most, so one step overshoots the limit by 4 MB at most. */
const UNZIP_STEP_BYTES = 4096;
const ROWS_PER_BLOCK = 1000;

export async function workbookSheets(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unzipWithinLimits(bytes);
    // Packed again, so that the library sees exactly the parts that were measured.
    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer);
    return sheets.map(({ sheet, data }) => sheetOf(sheet, data));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal(
      'invalid',
      'The file is a damaged workbook, or a ZIP archive of something else. Give a CSV or XLSX file.',
    );
  }
}

/** Counts what comes out, since the sizes that an archive declares may be false. */
function unzipWithinLimits(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts: Record<string, Uint8Array> = {};
  let unzippedBytes = 0;
  const unzip = new Unzip((part) => {
    if (!/\.(xml|rels)$/.test(part.name)) return;
    const pieces: Uint8Array[] = [];
    part.ondata = (error, piece, isLast) => {
      if (error) throw error;
      unzippedBytes += piece.length;
      if (unzippedBytes > MAX_UNZIPPED_MB * MEGABYTE) {
        throw tooLarge(`unpacks to more than ${MAX_UNZIPPED_MB} MB`);
      }
      pieces.push(piece);
      if (isLast) parts[part.name] = withoutEmptyCells(Buffer.concat(pieces));
    };
    part.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += UNZIP_STEP_BYTES) {
    const end = start + UNZIP_STEP_BYTES;
    unzip.push(bytes.subarray(start, end), end >= bytes.length);
  }
  const cells = sumOf(Object.values(parts), cellsSpannedBy);
  if (cells > MAX_CELLS) throw tooLarge('spans too many rows and columns');
  return parts;
}

/** LibreOffice writes formatted but empty rows down to the millionth. */
function withoutEmptyCells(part: Uint8Array): Uint8Array {
  const xml = strFromU8(part)
    .replace(/<c r="[^<>]*(?:\/>|><\/c>)/g, '')
    .replace(/<row r="[^<>]*(?:\/>|>\s*<\/row>)/g, '');
  return Buffer.from(xml);
}

/** The library fills in every cell up to the furthest, so a tiny file could take gigabytes. */
function cellsSpannedBy(part: Uint8Array): number {
  const addresses = strFromU8(part).matchAll(/[<:](?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)/g);
  let [columns, rows] = [1, 0];
  for (const [, letters = '', row] of addresses) {
    const column = Buffer.from(letters).reduce((sum, letter) => sum * 26 + letter - 64, 0);
    columns = Math.max(columns, column);
    rows = Math.max(rows, Number(row));
  }
  return columns * rows;
}

function tooLarge(how: string): Refusal {
  return new Refusal('too_large', `The workbook is too large: it ${how}. Save the sheet as CSV.`);
}

function sheetOf(name: string, data: readonly (readonly unknown[])[]): Sheet {
  return {
    name,
    impliesDecimalPoint: true,
    *blocks(onProgress): Generator<Block> {
      for (let start = 0; start < data.length; start += ROWS_PER_BLOCK) {
        const rows = data.slice(start, start + ROWS_PER_BLOCK).map((row): Cells => row.map(textOf));
        yield { firstRow: start + 1, rows };
        onProgress?.((start + rows.length) / data.length);
      }
    },
  };
}

function textOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return '';
  // A workbook's times have no zone, and a time without a date falls before 1905.
  const rounded = new Date(Math.round(value.getTime() / SECOND_MS) * SECOND_MS);
  return rounded.toISOString().slice(rounded.getUTCFullYear() < 1905 ? 11 : 0, 19);
}
