// Programs export their results without quotes, and with as many cells in each line. Then it is enough to mark where the
// cells end: to cut them out takes longer than to read them where they stand.
import type { Block } from './block.js';
import type { Row } from './row.js';

const LINE_END = 10;

/** Bytes that are searched together. */
const STRETCH = 32;

/** Lines in UTF-8, as bytes are quicker to walk than text. */
export class PlainLines implements Block {
  private asked = 0;
  /** All the lines, where each character is one byte. */
  private ascii: string | undefined = undefined;

  constructor(
    /** At least four more follow the last line, so that any cell can be read four bytes at a time. */
    readonly bytes: Uint8Array,
    /** Cell `n` of the block lies between the places `marks[n]` and `marks[n + 1]`. */
    readonly marks: Int32Array,
    readonly columns: number,
    readonly size: number,
    private readonly firstNumber: number,
    private readonly decode: (bytes: Uint8Array) => string,
  ) {}

  row(at: number): Row {
    const cells: string[] = [];
    for (let index = 0; index < this.columns; index++) cells.push(this.cell(at * this.columns + index));
    return { number: this.rowNumber(at), cells };
  }

  rowNumber(at: number): number {
    return this.firstNumber + at;
  }

  /** The first few are decoded one by one. Where more are asked for, it is quicker to decode all. */
  cell(place: number): string {
    const { bytes, marks } = this;
    const [from, to] = [(marks[place] as number) + 1, marks[place + 1] as number];
    if (++this.asked === 50) {
      const length = marks[this.size * this.columns] as number;
      const text = this.decode(bytes.subarray(0, length));
      if (text.length === length) this.ascii = text;
    }
    return this.ascii?.slice(from, to) ?? this.decode(bytes.subarray(from, to));
  }

  /** Whether each line has a cell that begins with a letter, digit or sign of ASCII, and so is not blank. */
  allFilled(): boolean {
    const { bytes, marks, columns, size } = this;
    lines: for (let first = 0; first < size * columns; first += columns) {
      for (let place = first; place < first + columns; place++) {
        const start = (marks[place] as number) + 1;
        const code = bytes[start] as number;
        if (start !== marks[place + 1] && code > 32 && code < 127) continue lines;
      }
      return false;
    }
    return true;
  }
}

/** A byte, four times over. */
const repeated = (byte: number): number => Math.imul(byte, 0x01010101);

/** The top bit of each byte of a word that is not zero. Its other bits mean nothing. */
const notZero = (word: number): number => ((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word;

/**
 * Notes the place of each separator and line end, and gives their number. It looks at four bytes at once and branches
 * once for 32, as cells of uneven length would mislead a branch for each.
 */
function markCells(bytes: Uint8Array, length: number, separator: number, marks: Int32Array): number {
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
function evenWidth(bytes: Uint8Array, marks: Int32Array, cells: number): number {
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

/** Reads whole lines, given in pieces, where they are plain. Each block takes the memory of the one before. */
export function plainLineReader(
  separator: string,
): (texts: readonly string[], firstNumber: number) => PlainLines | undefined {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder('utf-8', { ignoreBOM: true })];
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes);
  let [bytes, marks] = [new Uint8Array(), new Int32Array()];
  return (texts, firstNumber) => {
    if (separator.length !== 1 || separator > '~' || texts.some((text) => text.includes('"'))) return undefined;
    const characters = texts.reduce((sum, text) => sum + text.length, 0);
    // A character takes up to three bytes.
    if (marks.length < characters + 2)
      [bytes, marks] = [new Uint8Array(6 * characters + STRETCH), new Int32Array(2 * characters + 2)];
    const length = texts.reduce((at, text) => at + encoder.encodeInto(text, bytes.subarray(at)).written, 0);
    const cells = markCells(bytes, length, separator.charCodeAt(0), marks);
    const width = evenWidth(bytes, marks, cells);
    return width > 0 ? new PlainLines(bytes, marks, width, cells / width, firstNumber, decode) : undefined;
  };
}
