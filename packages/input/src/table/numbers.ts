import { InputError, quote } from '@timbercodes/units';
import { type Cell, cellAt, cellText, Line, type Row } from './row.js';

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
      const [point, comma] = readings(cell);
      if (Number.isNaN(point) !== Number.isNaN(comma))
        (marks[index] ??= new Set()).add(Number.isNaN(comma) ? '.' : ',');
    });
  return marks;
}

const POWERS = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** A plain decimal of up to 15 digits, which one division gives exactly as `Number` would; NaN for any other text. */
function plainDecimal(text: string, from: number, end: number, mark: number): number {
  const start = from < end && text.charCodeAt(from) === 45 ? from + 1 : from;
  if (end - start > 15 || end === start) return NaN;
  let digits = 0;
  let decimals = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) digits = 10 * digits + code - 48;
    else if (code === mark && decimals === 0 && at < end - 1) decimals = end - 1 - at;
    else return NaN;
  }
  return (start > from ? 0 - digits : digits) / (POWERS[decimals] as number);
}

export interface MarkEvidence {
  /** Given by the user, or shown by this column. A cell with the other mark is refused. */
  readonly known: DecimalMark | undefined;
  /** Settles a cell such as `1,234`, where the column does not. */
  readonly likely: (cell: string) => DecimalMark | undefined;
}

/** Reads the cells of one column: `undefined` for an empty one, NaN for one that holds no number. */
export function numberReader(index: number, { known, likely }: MarkEvidence): (row: Row) => number | undefined {
  let mark = known;
  let code = known?.charCodeAt(0) ?? -1;
  const read = (cell: Cell | undefined): number | undefined => {
    if (typeof cell !== 'string') return cell;
    const plain = plainDecimal(cell, 0, cell.length, code);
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
  return (row) => {
    if (row instanceof Line && index < row.marks.length - 1) {
      const plain = plainDecimal(row.text, (row.marks[index] as number) + 1, row.marks[index + 1] as number, code);
      if (!Number.isNaN(plain)) return plain;
    }
    return read(cellAt(row, index));
  };
}
