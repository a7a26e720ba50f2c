import { describe, expect, test } from '@jest/globals';
import { decodeText, TextStream } from './text.ts';

const TEXT = 'Symbol,Price\nCafé,₹12\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows line ends', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('%s', (_, bytes) => {
  test('decodes whole', () => expect(decodeText(bytes)).toBe(TEXT));

  test('decodes alike wherever it is cut in two', () => {
    for (let cut = 8; cut < bytes.length; cut++) {
      const stream = new TextStream();
      const first = stream.decode(bytes.subarray(0, cut), false);
      expect(first + stream.decode(bytes.subarray(cut), true)).toBe(TEXT);
    }
  });
});

test('what is not UTF-8 is read as a Windows code page', () => {
  expect(decodeText(Uint8Array.of(0x43, 0x61, 0x66, 0xe9, 0x20, 0x93, 0x94))).toBe('Café “”');
});

test('UTF-32 is refused with the remedy', () => {
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0))).toThrow(
    'Save it as UTF-8',
  );
});
