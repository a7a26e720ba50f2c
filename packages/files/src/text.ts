import { isAscii } from 'node:buffer';
import { Refusal } from '@stalkmarket/core';

const SNIFFED_BYTES = 1024;

/** Text as any editor or spreadsheet saves it, without its byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array): string {
  return new TextStream().decode(bytes, true);
}

/** `decodeText` for a file that arrives in pieces. */
export class TextStream {
  #decoder: InstanceType<typeof TextDecoder> | null = null;
  #endedInReturn = false;

  decode(bytes: Uint8Array, isLast: boolean): string {
    const decoded = this.#characters(bytes, isLast);
    const text = this.#endedInReturn ? decoded.replace(/^\n/, '') : decoded;
    this.#endedInReturn = decoded.endsWith('\r');
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }

  #characters(bytes: Uint8Array, isLast: boolean): string {
    if (!this.#decoder) {
      const encoding = encodingOf(bytes);
      this.#decoder = new TextDecoder(encoding, { fatal: encoding === 'utf-8' });
    }
    if (this.#decoder.encoding === 'utf-8' && isAscii(bytes)) {
      return Buffer.from(bytes).toString('latin1');
    }
    try {
      return this.#decoder.decode(bytes, { stream: !isLast });
    } catch {
      // Not UTF-8, so a Windows code page. They all agree on digits and English letters.
      this.#decoder = new TextDecoder('windows-1252');
      return this.#decoder.decode(bytes).replace(/^ï»¿/, '');
    }
  }
}

function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  const isUtf32 = (first === 0 && second === 0) || (third === 0 && fourth === 0);
  if (isUtf32)
    throw new Refusal('invalid', 'The file is not UTF-8 or UTF-16 text. Save it as UTF-8.');
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero that goes with each English letter.
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const isMostlyZeroAt = (parity: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length > start.length / 4;
  if (isMostlyZeroAt(1)) return 'utf-16le';
  return isMostlyZeroAt(0) ? 'utf-16be' : 'utf-8';
}
