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
import { type Block, type Grid, RowList, rowsIn } from './block.js';
import { type Column, columnOf, findHeader, nameKey, unitsOf } from './header.js';
import { columnNumbers, type DecimalMark, type MarkEvidence, marksShown } from './numbers.js';
import { PlainLines } from './plain-lines.js';
import { type Cell, cellText, chain, isBlank, type Row, rowFault } from './row.js';
import { openGrid, type TableOptions, type TableSource } from './source.js';

/** Reads one column of any row; `undefined` is an empty cell. Throws an `InputError` that names the row and the cause. */
export type CellReader<T> = (row: Row) => T | undefined;

export interface NumberReader extends CellReader<number> {
  /**
   * The whole column of a block at once, which is several times quicker. It never throws: NaN stands for each cell that
   * is no plain number, to be read from its row. The next call writes over the values.
   */
  plain(block: Block): Float64Array;
}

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
  /** The same rows some hundreds at a time, for tables of millions. Walk either these or `rows`. */
  readonly blocks: Iterable<Block>;
  /** The column of this name: the exact spelling, else in any letter case. Two that fit equally are refused. */
  find(name: string): Column | undefined;
  /** The same, but a missing column is refused with the nearest name. */
  column(name: string): Column;
  texts(column: Column): CellReader<string>;
  /** Numbers as they stand, in the column's own unit. */
  numbers(column: Column): NumberReader;
  /** Values in base units (N, mm, MPa), by the unit of the cell, else of the column, else `unit`. */
  quantities(column: Column, dimension: Dimension, unit?: string): NumberReader;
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

/** Refuses a row that is wider than the header, and leaves out blank ones. */
function* dataBlocks(blocks: Iterable<Block>, width: number, separator?: string): Generator<Block> {
  for (const block of blocks) {
    if (block instanceof PlainLines && block.columns <= width && block.allFilled()) {
      yield block;
      continue;
    }
    const rows = rowsIn(block).filter((row) => !isBlank(row));
    const tooWide = ({ cells }: Row): boolean =>
      cells.length > width && !isBlank({ number: 0, cells: cells.slice(width) });
    const wide = separator ? rows.find(tooWide) : undefined;
    // An earlier row may have a fault of its own, which comes first.
    yield new RowList(wide ? rows.slice(0, rows.indexOf(wide)) : rows);
    if (!wide) continue;
    const cause =
      separator === ','
        ? 'a comma in a number or a name splits its cell: use semicolons between cells, or quotes'
        : 'give every column a name';
    throw rowFault(wide.number, `${wide.cells.length} cells under a header of ${width}; ${cause}`);
  }
}

function* rowsOf(blocks: Iterable<Block>): Generator<Row> {
  for (const block of blocks) yield* rowsIn(block);
}

/** The first rows that are not blank, and those that were read with them. */
function sampleOf(blocks: Iterator<Block>): [sample: Row[], beyond: Row[]] {
  const [sample, beyond]: [Row[], Row[]] = [[], []];
  let cells = 0;
  const enough = (): boolean => sample.length >= SAMPLE_ROWS || cells > 2e5;
  for (let next; !enough() && !(next = blocks.next()).done;)
    for (const row of rowsIn(next.value)) {
      (enough() ? beyond : sample).push(row);
      cells += row.cells.length;
    }
  return [sample.filter((row) => !isBlank(row)), beyond];
}

function tableOf({ blocks: whole, separator, sheet, otherSheets }: Grid, options: TableOptions): Table {
  const [sample, beyond] = sampleOf(whole);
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
  const blocks = dataBlocks(chain([new RowList([...data, ...beyond])], whole), header.cells.length, separator);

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

  function reader(column: Column, size: number | undefined, other: (cell: Cell | undefined) => number): NumberReader {
    const { index } = column;
    const numbers = columnNumbers(index, evidence(column));
    const read: CellReader<number> = (row) => {
      try {
        const value = numbers.read(row.cells[index]);
        if (value === undefined) return undefined;
        const scaled = value * (size ?? NaN);
        return Number.isFinite(scaled) ? scaled : other(row.cells[index]);
      } catch (error) {
        throw located(error, row, column);
      }
    };
    return Object.assign(read, { plain: (block: Block) => numbers.plain(block, size ?? NaN) });
  }

  return {
    title: sample.slice(0, at).map((row) => row.cells.map(cellText).filter(Boolean).join(' ')),
    ...(sheet === undefined ? {} : { sheet }),
    otherSheets: [...(otherSheets?.keys() ?? [])],
    *otherTables() {
      for (const open of otherSheets?.values() ?? []) yield tableOf(open(), options);
    },
    columns,
    rows: rowsOf(blocks),
    blocks,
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
        cellText(row.cells[index]) || undefined,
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
