// Finds the cells of whole lines of CSV among their bytes.

const LINE_END = 10;
const QUOTE = 34;

/** Bytes that are searched together. So many must be free after the lines. */
export const STRETCH = 32;

/** Takes out quotes that stand round a whole cell and hide nothing, and gives the new length; -1 if there are others. */
export function dropQuotes(bytes: Uint8Array, length: number, separator: number): number {
  const ends = (code: number | undefined): boolean => code === separator || code === LINE_END;
  let kept = 0;
  for (let at = 0; at < length;) {
    const quoted = bytes[at] === QUOTE;
    if (quoted) at++;
    while (bytes[at] !== QUOTE && !ends(bytes[at])) bytes[kept++] = bytes[at++] as number;
    if (quoted !== (bytes[at] === QUOTE) || (quoted && !ends(bytes[++at]))) return -1;
    bytes[kept++] = bytes[at++] as number;
  }
  return kept;
}

/** A byte, four times over. */
const repeated = (byte: number): number => Math.imul(byte, 0x01010101);

/** The top bit of each byte of a word that is not zero. Its other bits mean nothing. */
const notZero = (word: number): number => ((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word;

/**
 * Notes the place of each separator and line end, and gives their number. It looks at four bytes at once and branches
 * once for 32, as cells of uneven length would mislead a branch for each.
 */
export function markCells(bytes: Uint8Array, length: number, separator: number, marks: Int32Array): number {
  const view = new DataView(bytes.fill(0x7f, length, length + STRETCH).buffer);
  const [separators, lineEnds] = [repeated(separator), repeated(LINE_END)];
  let count = 0;
  marks[0] = -1;
  for (let start = 0; start < length; start += STRETCH) {
    // A bit for each byte that ends a cell.
    let ends = 0;
    for (let at = 0; at < STRETCH; at += 4) {
      const word = view.getInt32(start + at, true);
      const tops = ~(notZero(word ^ separators) & notZero(word ^ lineEnds)) & 0x80808080;
      ends |= (Math.imul(tops, 0x00204081) >>> 28) << at;
    }
    for (; ends !== 0; ends &= (ends - 1) | 0) marks[++count] = start + 31 - Math.clz32(ends & ~(ends - 1));
  }
  return count;
}

/** The cells in each line, if all lines have as many; else 0. */
export function evenWidth(bytes: Uint8Array, marks: Int32Array, cells: number): number {
  let width = 0;
  let lineStart = 0;
  for (let cell = 1; cell <= cells; cell++) {
    if (bytes[marks[cell] as number] !== LINE_END) continue;
    if (width > 0 && cell - lineStart !== width) return 0;
    width = cell - lineStart;
    lineStart = cell;
  }
  return width;
}
