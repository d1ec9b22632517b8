// Programs export their results with as many cells in each line, and no separator within a cell. Then it is enough to
// mark where the cells end: to cut them out takes longer than to read them where they stand.
import type { Block } from './block.js';
import { dropQuotes, evenWidth, markCells, STRETCH } from './cell-marks.js';
import type { Row } from './row.js';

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

/** Reads whole lines, given in pieces, where they are plain. Each block takes the memory of the one before. */
export function plainLineReader(
  separator: string,
): (texts: readonly string[], firstNumber: number) => PlainLines | undefined {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder('utf-8', { ignoreBOM: true })];
  const decode = (bytes: Uint8Array): string => decoder.decode(bytes);
  let [bytes, marks] = [new Uint8Array(), new Int32Array()];
  return (texts, firstNumber) => {
    if (separator.length !== 1 || separator > '~' || separator === '"') return undefined;
    const characters = texts.reduce((sum, text) => sum + text.length, 0);
    // A character takes up to three bytes.
    if (marks.length < characters + 2)
      [bytes, marks] = [new Uint8Array(6 * characters + STRETCH), new Int32Array(2 * characters + 2)];
    const written = texts.reduce((at, text) => at + encoder.encodeInto(text, bytes.subarray(at)).written, 0);
    const code = separator.charCodeAt(0);
    const length = texts.some((text) => text.includes('"')) ? dropQuotes(bytes, written, code) : written;
    if (length < 0) return undefined;
    const cells = markCells(bytes, length, code, marks);
    const width = evenWidth(bytes, marks, cells);
    return width > 0 ? new PlainLines(bytes, marks, width, cells / width, firstNumber, decode) : undefined;
  };
}
