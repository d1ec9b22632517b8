import { InputError, quote } from '@timbercodes/units';
import { fileFault } from '../limits.js';
import type { Column } from '../table/header.js';
import { rowFault } from '../table/row.js';
import type { Table } from '../table/table.js';
import { resultRows } from './results.js';

/** One column of results, or its part in one group, in the column's own unit. */
export interface TableSample {
  /** The column, and the group if there is one, in words. */
  readonly name: string;
  readonly column: string;
  readonly group?: string;
  readonly unit?: string;
  readonly values: number[];
  readonly rows: number[];
  /** The empty cells that were passed over. */
  readonly skipped: number;
}

/** Which cells of a table make the samples. */
export interface SampleColumns {
  /** May be left out of a table that has only one. */
  readonly column?: string;
  /** A sample is made for each name in this column. */
  readonly by?: string;
  /** For a column that names none. */
  readonly unit?: string;
}

const mostGroups = 500;

/** A column's unit: its own, else the one given. Two that differ are refused. */
function unitOfColumn(column: Column, given: string | undefined): string | undefined {
  if (column.unit !== undefined && given !== undefined && column.unit.toLowerCase() !== given.toLowerCase()) {
    throw new InputError(
      'unit',
      `found ${quote(given)}, but the column is headed ${quote(column.heading)} and is in ${column.unit}; leave it out`,
    );
  }
  return column.unit ?? given;
}

function onlyColumn({ columns }: Table): Column {
  if (columns.length === 1) return columns[0] as Column;
  throw new InputError(
    'column',
    `is missing; name the column of results, one of ${columns
      .slice(0, 30)
      .map(({ name }) => quote(name))
      .join(', ')}`,
  );
}

/** The test results in one column of a table: one sample, or one for each group. Empty cells are skipped and counted. */
export function readSamples(table: Table, { column: name, by, unit: given }: SampleColumns): TableSample[] {
  const column = name === undefined ? onlyColumn(table) : table.column(name);
  const unit = unitOfColumn(column, given);
  const grouping = by === undefined ? undefined : table.column(by);
  const [valueOf, groupOf] = [table.numbers(column), grouping && table.texts(grouping)];
  const groups = new Map<string | undefined, { group?: string; values: number[]; rows: number[]; skipped: number }>();
  let previous: number | undefined;
  for (const row of resultRows(table, (one) => table.texts(column)(one) !== undefined)) {
    const [value, group] = [valueOf(row), groupOf?.(row)];
    if (grouping && group === undefined) {
      if (value === undefined) continue;
      throw rowFault(row.number, `the cell in column ${quote(grouping.heading)} is empty; name the group in every row`);
    }
    const key = group?.normalize('NFKC').toLowerCase();
    const sample = groups.get(key) ?? { ...(group !== undefined && { group }), values: [], rows: [], skipped: 0 };
    if (groups.set(key, sample).size > mostGroups)
      throw rowFault(row.number, `there are more than ${mostGroups} groups; group by another column`);
    // With one column, an empty cell is an empty row, which the table has left out.
    if (table.columns.length === 1) sample.skipped += row.number - (previous ?? row.number - 1) - 1;
    previous = row.number;
    if (value === undefined) sample.skipped++;
    else {
      sample.values.push(value);
      sample.rows.push(row.number);
    }
  }
  if (groups.size === 0) throw fileFault(`column ${quote(column.heading)} holds no results`);
  return [...groups.values()].map((sample) => ({
    name: sample.group === undefined ? column.name : `${column.name}, ${grouping?.name} ${sample.group}`,
    column: column.name,
    ...(unit !== undefined && { unit }),
    ...sample,
  }));
}
