import {
  type Dimension,
  InputError,
  nearestName,
  parseQuantity,
  parseUnit,
  quote,
  readQuantity,
} from '@timbercodes/units';
import { fileFault } from '../limits.js';
import { type Column, columnOf, findHeader, nameKey, unitsOf } from './header.js';
import { type DecimalMark, type MarkEvidence, marksShown, numberReader } from './numbers.js';
import { type Cell, cellAt, cellCount, cellText, type Grid, isBlank, type Row, rowFault, take } from './row.js';
import { openGrid, type TableOptions, type TableSource } from './source.js';

/** Reads one column of any row; `undefined` is an empty cell. Throws an `InputError` that names the row and the cause. */
export type CellReader<T> = (row: Row) => T | undefined;

export interface Table {
  /** The rows of text above the header. */
  readonly title: readonly string[];
  /** The sheet that is read, in a workbook. */
  readonly sheet?: string;
  /** Further sheets that have expected columns too, and are not read. */
  readonly otherSheets: readonly string[];
  /** Each of `otherSheets` as a table, opened as it is asked for. */
  otherTables(): Iterable<Table>;
  readonly columns: readonly Column[];
  /** The rows that are not empty, read from the source as they are asked for. It can be walked once. */
  readonly rows: Iterable<Row>;
  /** The column of this name: the exact spelling, else in any letter case. Two that fit equally are refused. */
  find(name: string): Column | undefined;
  /** The same, but a missing column is refused with the nearest name. */
  column(name: string): Column;
  texts(column: Column): CellReader<string>;
  /** Numbers as they stand, in the column's own unit. */
  numbers(column: Column): CellReader<number>;
  /** Values in base units (N, mm, MPa), by the unit of the cell, else of the column, else `unit`. */
  quantities(column: Column, dimension: Dimension, unit?: string): CellReader<number>;
}

/** The rows from which the header and the decimal mark are found. */
const SAMPLE_ROWS = 1000;

function columnsOf(header: Row, units: readonly (string | undefined)[] = []): Column[] {
  return header.cells
    .map(columnOf)
    .filter(({ heading }) => heading !== '')
    .map((column) => {
      const unit = units[column.index];
      if (unit === undefined) return column;
      const [own, below] = [column.unit ?? unit, unit].map((name) => JSON.stringify(readQuantity(`1 ${name}`) ?? name));
      if (own !== below)
        throw rowFault(header.number, `${quote(column.heading)} has another unit below it, ${quote(unit)}; keep one`);
      return { ...column, unit };
    });
}

function find(columns: readonly Column[], wanted: string): Column | undefined {
  for (const key of [(name: string) => name, (name: string) => name.toLowerCase(), nameKey]) {
    const [first, second] = columns.filter(
      ({ name, heading }) => key(name) === key(wanted) || key(heading) === key(wanted),
    );
    if (first && second)
      throw fileFault(`columns ${first.index + 1} and ${second.index + 1} are both named ${quote(wanted)}; rename one`);
    if (first) return first;
  }
  return undefined;
}

function* dataRows(sample: readonly Row[], rest: Iterable<Row>, width: number, separator?: string): Generator<Row> {
  for (const rows of [sample, rest])
    for (const row of rows) {
      if (separator && cellCount(row) > width && !isBlank({ number: 0, cells: row.cells.slice(width) })) {
        const cause =
          separator === ','
            ? 'a comma in a number or a name splits its cell: use semicolons between cells, or quotes'
            : 'give every column a name';
        throw rowFault(row.number, `${row.cells.length} cells under a header of ${width}; ${cause}`);
      }
      if (!isBlank(row)) yield row;
    }
}

function tableOf({ rows, separator, sheet, otherSheets }: Grid, options: TableOptions): Table {
  let cells = 0;
  const sample = take(
    rows,
    (taken) => taken.length >= SAMPLE_ROWS || (cells += taken.at(-1)?.cells.length ?? 0) > 2e5,
  ).filter((row) => !isBlank(row));
  const header = findHeader(sample, options.expect ?? []);
  if (!header)
    throw fileFault(
      sample.length ? 'the table has no header; put the names of the columns above the numbers' : 'the table is empty',
    );
  const at = sample.indexOf(header);
  const units = unitsOf(sample[at + 1]);
  const data = sample.slice(at + (units ? 2 : 1));
  const columns = columnsOf(header, units);
  const marks = marksShown(data);

  function evidence({ index }: Column): MarkEvidence {
    const shown = (mark: DecimalMark): boolean => marks.some((column) => column.has(mark));
    const likely = (cell: string): DecimalMark | undefined => {
      if (shown(',')) return separator === ';' || !shown('.') ? ',' : undefined;
      // A point elsewhere may be in a name such as 1.2, so between semicolons it never makes a comma mark thousands.
      if (cell.includes(',')) return separator === ',' && shown('.') ? '.' : undefined;
      return separator !== ';' || shown('.') ? '.' : undefined;
    };
    return { known: options.decimal ?? [...(marks[index] ?? [])][0], likely };
  }

  const located = (error: unknown, row: Row, column: Column): unknown =>
    error instanceof InputError ? rowFault(row.number, `in column ${quote(column.heading)}, ${error.message}`) : error;

  function reader(
    column: Column,
    size: number | undefined,
    other: (cell: Cell | undefined) => number,
  ): CellReader<number> {
    const { index } = column;
    const read = numberReader(index, evidence(column));
    return (row) => {
      try {
        const value = read(row);
        if (value === undefined) return undefined;
        const scaled = value * (size ?? NaN);
        return Number.isFinite(scaled) ? scaled : other(cellAt(row, index));
      } catch (error) {
        throw located(error, row, column);
      }
    };
  }

  return {
    title: sample.slice(0, at).map((row) => row.cells.map(cellText).filter(Boolean).join(' ')),
    ...(sheet === undefined ? {} : { sheet }),
    otherSheets: [...(otherSheets?.keys() ?? [])],
    *otherTables() {
      for (const open of otherSheets?.values() ?? []) yield tableOf(open(), options);
    },
    columns,
    rows: dataRows(data, rows, header.cells.length, separator),
    find: (name) => find(columns, name),
    column(name) {
      const column = find(columns, name);
      if (column) return column;
      const names = columns.map((other) => other.name);
      const nearest = nearestName(name, names);
      const advice = nearest
        ? `did you mean ${quote(nearest)}?`
        : `there are ${names.slice(0, 30).map(quote).join(', ')}`;
      throw fileFault(`no column is named ${quote(name)}; ${advice}`, header.number);
    },
    texts:
      ({ index }) =>
      (row) =>
        cellText(cellAt(row, index)) || undefined,
    numbers: (column) =>
      reader(column, 1, (cell) => {
        throw new InputError('', `expected a number or an empty cell; found ${quote(cellText(cell))}`);
      }),
    quantities(column, dimension, fallback) {
      const unit = column.unit ?? fallback;
      let size: number | undefined;
      try {
        size = unit === undefined ? undefined : parseUnit(unit, dimension);
      } catch (error) {
        throw located(error, header, column);
      }
      const offset = dimension === 'temperature';
      return reader(column, offset ? undefined : size, (cell) => {
        const text = cellText(cell);
        if (/^[-+−]?[\d.,]+(e[-+]?\d+)?$/i.test(text)) {
          if (unit !== undefined) return parseQuantity(`${text} ${unit}`, dimension);
          throw new InputError(
            '',
            `${text} has no unit; name it in brackets after the heading, or in a row below the header`,
          );
        }
        if (!/^[-+−]? ?[.,]?\d/.test(text))
          throw new InputError('', `expected a number or an empty cell; found ${quote(text)}`);
        return parseQuantity(text, dimension);
      });
    },
  };
}

/**
 * Opens a CSV or xlsx table as people save them: any common encoding, separator and decimal mark, titles above the
 * header, units in it or below it. Only its first rows are read here; memory does not grow with the rest.
 */
export function readTable(source: TableSource, options: TableOptions = {}): Table {
  return tableOf(openGrid(source, options), options);
}
