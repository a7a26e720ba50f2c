import { Convention } from './convention.ts';

export type DecimalMark = 'point' | 'comma';

/** A code page without ₹ saves it as `?`, and UTF-8 read as one shows `â‚¹`. */
const DECORATION =
  /₹|₨|â‚¹|^\?|rs\.?|inr|(?:\/-|rupees|shares?|units?|nos?\.?|pcs|qty)$|[\s'’\u200b-\u200f]/gi;
const SPELLINGS = {
  point: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3})(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  comma: /^[+-]?(?:(?:\d+|[1-9]\d{0,2}(?:\.\d{2,3})*\.\d{3})(?:,\d*)?|,\d+)(?:e[+-]?\d+)?$/i,
};
const [POINT, ZERO, NINE] = [46, 48, 57];

/** Reads the numbers of one file. What is not a number reads as NaN. */
export class NumberReader {
  readonly #mark: Convention<DecimalMark>;
  readonly #impliesPoint: boolean;

  constructor(given: DecimalMark | undefined, impliesPoint: boolean) {
    this.#impliesPoint = impliesPoint;
    this.#mark = new Convention(given, 'point', {
      doubt: 'its mark could be a decimal mark or could group thousands',
      remedy: 'Set --decimal (decimal in the API) to point for 1,234.50 or comma for 1.234,50.',
    });
  }

  read(text: string, row: number): number {
    const mark = this.#mark;
    const plain = mark.choice === 'point' && mark.isSettled ? plainNumber(text) : NaN;
    if (!Number.isNaN(plain)) return plain;

    const bare = undecorated(text);
    const [withPoint, withComma] = [valueOf(bare, 'point'), valueOf(bare, 'comma')];
    if (Object.is(withPoint, withComma)) return withPoint;
    if (Number.isNaN(withComma)) return mark.admits('point', text, row) ? withPoint : NaN;
    if (Number.isNaN(withPoint)) return mark.admits('comma', text, row) ? withComma : NaN;
    if (!this.#impliesPoint) mark.doubt(text, row);
    return mark.choice === 'point' ? withPoint : withComma;
  }

  /** For a figure that matters too little to have a file refused over it. */
  glance(text: string): number {
    const { choice } = this.#mark;
    const plain = choice === 'point' ? plainNumber(text) : NaN;
    return Number.isNaN(plain) && text !== '' ? valueOf(undecorated(text), choice) : plain;
  }

  confirm(): void {
    this.#mark.confirm();
  }
}

export function looksLikeNumber(text: string): boolean {
  const bare = undecorated(text);
  return SPELLINGS.point.test(bare) || SPELLINGS.comma.test(bare);
}

function undecorated(text: string): string {
  return text
    .replace(/^="(.*)"$/, '$1')
    .replace(DECORATION, '')
    .normalize('NFKC')
    .replace(/^\((.*)\)$|^−(.*)$/, '-$1$2');
}

function valueOf(bare: string, mark: DecimalMark): number {
  if (!SPELLINGS[mark].test(bare)) return NaN;
  return Number(
    mark === 'point' ? bare.replaceAll(',', '') : bare.replaceAll('.', '').replace(',', '.'),
  );
}

/** Digits and one point: nearly every cell of a large file, read several times faster than `Number`. */
function plainNumber(text: string): number {
  let digits = 0;
  let divisor = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= NINE) {
      digits = digits * 10 + code - ZERO;
      divisor *= 10;
    } else if (code === POINT && divisor === 0) divisor = 1;
    else return NaN;
  }
  if (text === '' || text === '.') return NaN;
  if (digits > Number.MAX_SAFE_INTEGER) return Number(text);
  return divisor === 0 ? digits : digits / divisor;
}
