import { quote, readQuantity } from '@timbercodes/units';
import { fileFault } from '../limits.js';
import type { Column } from '../table/header.js';
import type { Table } from '../table/table.js';
import { readRecords } from './records.js';

/** What a prediction is multiplied by to be in the unit of the results. */
function scaleBetween(measured: Column, predicted: Column): number {
  if (measured.unit === predicted.unit) return 1;
  const [to, from] = [measured, predicted].map(({ unit }) => readQuantity(`1 ${unit ?? ''}`));
  if (to && from && to.dimension === from.dimension) return from.value / to.value;
  throw fileFault(
    `${quote(measured.heading)} and ${quote(predicted.heading)} are not in units of one kind; give both a unit, or neither`,
  );
}

/** Test results beside a model's predictions, in the unit of the results. A row may have a prediction alone. */
export function readSpecimens(
  table: Table,
  columns: { readonly measured: string; readonly predicted: string; readonly name?: string },
): {
  specimens: { row: number; name?: string; measured?: number; predicted: number }[];
  unit?: string;
  skipped: number;
} {
  const [measured, predicted] = [table.column(columns.measured), table.column(columns.predicted)];
  const scale = scaleBetween(measured, predicted);
  const { records, skipped } = readRecords(table, {
    name: { column: columns.name ?? table.find('name')?.heading, as: 'text', optional: true },
    measured: { column: columns.measured, as: 'number', optional: true },
    predicted: { column: columns.predicted, as: 'number' },
  });
  return {
    specimens: records.map((record) => ({ ...record, predicted: record.predicted * scale })),
    unit: measured.unit,
    skipped,
  };
}

/** A row of a table of I-beam tests, in N and mm. */
export interface IBeamRow {
  readonly row: number;
  readonly beam: string;
  readonly mode: string;
  readonly section: Readonly<Record<'b' | 'h' | 'bw' | 'hw' | 'hb', number>>;
  readonly failureLoad?: number;
  readonly moisture?: number;
}

/** Tests of I-beams, from the columns beam, mode, b, h, bw, hw, hb, Fu and, if it is there, moisture. */
export function readIBeamTests(table: Table): { tests: IBeamRow[]; skipped: number } {
  const { records, skipped } = readRecords(table, {
    beam: { column: 'beam', as: 'text' },
    mode: { column: 'mode', as: 'text' },
    b: { column: 'b', as: 'length' },
    h: { column: 'h', as: 'length' },
    bw: { column: 'bw', as: 'length' },
    hw: { column: 'hw', as: 'length' },
    hb: { column: 'hb', as: 'length' },
    failureLoad: { column: 'Fu', as: 'force', optional: true },
    moisture: { column: table.find('moisture')?.heading, as: 'number', optional: true },
  });
  return {
    tests: records.map(({ b, h, bw, hw, hb, ...test }) => ({ ...test, section: { b, h, bw, hw, hb } })),
    skipped,
  };
}
