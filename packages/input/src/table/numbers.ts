import { InputError, quote } from '@timbercodes/units';
import type { Block } from './block.js';
import { PlainLines } from './plain-lines.js';
import { type Cell, cellText, type Row } from './row.js';

export type DecimalMark = '.' | ',';

const WITH_POINT = /^[-+]?(?:(?:[1-9]\d{0,2}(?:,\d{3})+|\d{1,3}(?:[ ']\d{3})+|\d+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const WITH_COMMA = /^[-+]?(?:(?:[1-9]\d{0,2}(?:\.\d{3})+|\d{1,3}(?:[ ']\d{3})+|\d+)(?:,\d*)?|,\d+)(?:e[-+]?\d+)?$/i;

/** What a cell is worth if the decimal mark is a point, and if it is a comma; NaN where it is no number. */
function readings(cell: Cell | undefined): readonly [point: number, comma: number] {
  const text = cellText(cell)
    .slice(0, 400)
    .replace(/[−‐-―]/g, '-')
    .replace(/’/g, "'")
    .replace(/^([-+]) /, '$1')
    // Accountants' negatives: (12.5) and 12.5-.
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');
  return [
    WITH_POINT.test(text) ? Number(text.replace(/[, ']/g, '')) : NaN,
    WITH_COMMA.test(text) ? Number(text.replace(/[. ']/g, '').replace(',', '.')) : NaN,
  ];
}

/** The decimal marks that each column of a sample shows beyond doubt. */
export function marksShown(sample: readonly Row[]): Set<DecimalMark>[] {
  const marks: Set<DecimalMark>[] = [];
  for (const { cells } of sample)
    cells.forEach((cell, index) => {
      if (typeof cell === 'number' || !/[.,]/.test(cell)) return;
      // Such a cell can show nothing new.
      if (marks[index]?.has(cell.includes(',') ? ',' : '.') && /^-?\d+[.,]\d{1,2}$/.test(cell)) return;
      const [point, comma] = readings(cell);
      if (Number.isNaN(point) !== Number.isNaN(comma))
        (marks[index] ??= new Set()).add(Number.isNaN(comma) ? '.' : ',');
    });
  return marks;
}

const PLAIN = /^-?\d{1,20}(?:[.,]\d{1,30})?(?:e[-+]?\d{1,2})?$/i;

/** A cell as programs write a number, with the column's decimal mark or none; NaN for any other. */
function plainNumber(cell: Cell | undefined, mark: number): number {
  if (typeof cell !== 'string') return cell ?? NaN;
  if (!PLAIN.test(cell)) return NaN;
  if (cell.includes(',')) return mark === 44 ? Number(cell.replace(',', '.')) + 0 : NaN;
  return mark === 46 || !cell.includes('.') ? Number(cell) + 0 : NaN;
}

const finite = (value: number): number => (Math.abs(value) < Infinity ? value : NaN);

/** A decimal of up to 15 characters is read where it stands: one division gives it exactly as `Number` would. */
function readLines(into: Float64Array, lines: PlainLines, index: number, mark: number, scale: number): void {
  const { bytes, marks, columns, size } = lines;
  for (let at = 0, place = index; at < size; at++, place += columns) {
    const before = marks[place] as number;
    const last = (marks[place + 1] as number) - 1;
    // Without a branch on the sign, and from the right, where the decimal mark stands alike in every row.
    const minus = +(bytes[before + 1] === 45);
    const first = before + 1 + minus;
    let digits = last < first || last - first >= 15 ? NaN : 0;
    let power = 1;
    let divisor = 1;
    for (let byte = last; byte >= first; byte--) {
      const code = bytes[byte] as number;
      if (code >= 48 && code <= 57) {
        digits += (code - 48) * power;
        power *= 10;
      } else if (code === mark && divisor === 1 && byte < last) divisor = power;
      else digits = NaN;
    }
    const value = Number.isNaN(digits)
      ? +plainNumber(lines.cell(place), mark)
      : (digits - 2 * minus * digits) / divisor;
    into[at] = finite(scale * value);
  }
}

export interface MarkEvidence {
  /** Given by the user, or shown by this column. A cell with the other mark is refused. */
  readonly known: DecimalMark | undefined;
  /** Settles a cell such as `1,234`, where the column does not. */
  readonly likely: (cell: string) => DecimalMark | undefined;
}

/** The numbers of one column. */
interface ColumnNumbers {
  /** `undefined` for an empty cell, NaN for one that holds no number. */
  read(cell: Cell | undefined): number | undefined;
  /** The plain numbers of a block, times a scale; NaN for each other cell. */
  plain(block: Block, scale: number): Float64Array;
}

export function columnNumbers(index: number, { known, likely }: MarkEvidence): ColumnNumbers {
  let mark = known;
  let code = known?.charCodeAt(0) ?? -1;
  let values = new Float64Array();
  const read = (cell: Cell | undefined): number | undefined => {
    if (typeof cell !== 'string') return cell;
    const plain = plainNumber(cell, code);
    if (!Number.isNaN(plain)) return plain;
    const text = cellText(cell);
    if (text === '') return undefined;
    const [point, comma] = readings(text);
    if (Object.is(point, comma)) return Number.isFinite(point) ? point + 0 : NaN;
    mark ??= Number.isNaN(comma) ? '.' : Number.isNaN(point) ? ',' : likely(text);
    if (!mark)
      throw new InputError(
        '',
        `${quote(text)} can be read as ${point} or as ${comma}, and no other cell tells which; state the decimal mark (--decimal point or comma)`,
      );
    code = mark.charCodeAt(0);
    const value = mark === '.' ? point : comma;
    if (Number.isNaN(value))
      throw new InputError(
        '',
        `${quote(text)} has a decimal ${mark === '.' ? 'comma' : 'point'}, and the column is read with a decimal ${mark === '.' ? 'point' : 'comma'}; use one mark throughout`,
      );
    return Number.isFinite(value) ? value + 0 : NaN;
  };
  const plain = (block: Block, scale: number): Float64Array => {
    if (values.length < block.size) values = new Float64Array(2 * block.size);
    if (block instanceof PlainLines && index < block.columns) readLines(values, block, index, code, scale);
    else
      for (let at = 0; at < block.size; at++)
        values[at] = finite(scale * plainNumber(block.row(at).cells[index], code));
    return values.subarray(0, block.size);
  };
  return { read, plain };
}
