const MAX_ROW_LENGTH = 64 * 1024;
/** What comes before a row, and then the row: an object with no other inside it. */
const ROW = /\s*([[,])\s*(\{[^{}"]*(?:"[^"\\]*(?:\\.[^"\\]*)*"[^{}"]*)*\})/y;

/**
 * Hands over the text of each object in one long JSON array, holding no more than a chunk of it.
 * @throws Error if it is anything else, or was cut short.
 */
export async function forEachJsonRow(
  chunks: AsyncIterable<Uint8Array>,
  take: (row: string) => void,
): Promise<void> {
  const decoder = new TextDecoder();
  let before = '[';
  let rest = '';
  for await (const chunk of chunks) {
    const text = rest + decoder.decode(chunk, { stream: true });
    let end = (ROW.lastIndex = 0);
    for (let match = ROW.exec(text); match?.[1] === before; match = ROW.exec(text)) {
      end = ROW.lastIndex;
      before = ',';
      take(match[2] ?? '');
    }
    rest = text.slice(end);
    if (rest.length > MAX_ROW_LENGTH) throw new Error('it is not a list of rows');
  }
  if (before === '[') throw new Error('it is not a list of rows');
  if (rest.trim() !== ']') throw new Error('the download was cut short');
}
