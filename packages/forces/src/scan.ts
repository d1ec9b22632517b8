import { type Block, type Column, readTable, type Table } from '@timbercodes/input/table';
import { InputError, quote } from '@timbercodes/units';
import type { ForceRow } from './batch.js';
import { envelopePairing } from './envelopes.js';
import { ForceColumn } from './force-column.js';
import { labelsOf } from './labels.js';
import { axesOf, type Component, COMPONENTS, expectedHeadings, type Layout, layoutOf } from './layout.js';
import type { Reader, Tally } from './reader.js';
import type { TableMember } from './roster.js';
import { inTable, type TableFile } from './table-file.js';

function scanSheet(table: Table, name: string, layout: Layout, reader: Reader): void {
  const { settings, tally } = reader;
  const { members, loadings, locations, steps } = labelsOf(table, name, layout, reader);
  const cellsOf = (column: Column | undefined, dimension: 'force' | 'moment', sign = 1): ForceColumn =>
    new ForceColumn(column && table.quantities(column, dimension, settings.units?.[dimension]), dimension, sign);
  const component = (role: Component): ForceColumn =>
    cellsOf(layout.columns[role], COMPONENTS[role][0], layout.turned.has(role) ? -1 : 1);
  const checked = [component('N'), component('My'), component('Mz'), component('V')] as const;
  const unchecked = layout.unchecked.map(({ column, dimension }) => ({
    heading: column.name,
    cells: cellsOf(column, dimension),
    unit: dimension === 'force' ? 'N' : 'N*mm',
  }));
  const places = (['N', 'My', 'Mz', 'V'] as const).flatMap((role) => layout.columns[role]?.index ?? []);
  // A workbook leaves out the empty cells at a row's end; a CSV file keeps them, unless it was cut short.
  const leastWidth = table.sheet === undefined ? Math.max(...places) + 1 : 0;
  const pair = envelopePairing();

  function settle(member: TableMember, block: Block, at: number): void {
    const empty = checked.filter((cells) => cells.settle(block, at)).length;
    member.emptyCells += empty;
    if (empty === places.length || block.row(at).cells.length < leastWidth) member.brokenRow ??= block.rowNumber(at);
  }

  function noteUnchecked(member: TableMember, block: Block, at: number): void {
    for (const { heading, cells, unit } of unchecked) {
      if (cells.settle(block, at)) member.emptyCells++;
      const value = Math.abs(cells.values[at] as number);
      if (value > 0 && value > (member.unchecked.get(heading)?.value ?? 0))
        member.unchecked.set(heading, { value, row: block.rowNumber(at), unit });
    }
  }

  function takeCorners(member: TableMember, row: ForceRow, half: string): void {
    const { combination, durations } = row.loading;
    const corners = pair(member, row, half, steps ? combination : combination?.slice(0, -4));
    for (const corner of corners) reader.take(member, corner);
    // The corners are no rows of the table.
    for (const [code, screen] of member.screens.entries()) if (durations[code]) screen.rows -= corners.length;
  }

  function scanBlock(block: Block): void {
    const [N, My, Mz, V] = [checked[0].values, checked[1].values, checked[2].values, checked[3].values];
    // One object serves every row: whoever keeps a row copies it.
    let row: { -readonly [Key in keyof ForceRow]: ForceRow[Key] } | undefined;
    for (let at = 0; at < block.size; at++) {
      const member = members.of(block, at);
      if (typeof member === 'string') {
        tally[member]++;
        continue;
      }
      const loading = loadings.of(block, at);
      if (loading.ignored) {
        tally.ignored++;
        continue;
      }
      if (Number.isNaN((N[at] as number) + (My[at] as number) + (Mz[at] as number) + (V[at] as number)))
        settle(member, block, at);
      if (unchecked.length > 0) noteUnchecked(member, block, at);
      row ??= { N: NaN, My: NaN, Mz: NaN, V: NaN, loading, number: 0, location: undefined };
      row.N = N[at] as number;
      row.My = My[at] as number;
      row.Mz = Mz[at] as number;
      row.V = V[at] as number;
      row.loading = loading;
      row.number = block.rowNumber(at);
      if (locations) row.location = locations.of(block, at);
      reader.take(member, row);
      const half = steps ? steps.of(block, at) : loading.half;
      if (half === 'max' || half === 'min') takeCorners(member, { ...row }, half);
    }
  }

  const columns = [...checked, ...unchecked.map(({ cells }) => cells)];
  for (const block of table.blocks) {
    tally.rows += block.size;
    for (const cells of columns) cells.open(block);
    scanBlock(block);
  }
}

/** Streams every row of a force table, and of a workbook's like sheets, to the member that it belongs to. */
export function scanTable({ source, name = 'the force table', ...options }: TableFile, reader: Reader): Tally {
  const { settings, tally } = reader;
  const first = inTable(name, () => readTable(source, { ...options, expect: expectedHeadings(settings) }));
  const tables = [first, ...inTable(name, () => [...first.otherTables()])];
  const faults: InputError[] = [];
  for (const table of tables) {
    const place = tables.length > 1 ? `${name}, sheet ${quote(table.sheet)}` : name;
    let layout: Layout;
    try {
      layout = inTable(place, () => layoutOf(table, settings));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
      continue;
    }
    tally.sheets.push({ name: place, axes: axesOf(layout, settings), layout });
    inTable(place, () => scanSheet(table, place, layout, reader));
  }
  if (tally.sheets.length === 0) throw faults[0] as InputError;
  if (tally.rows === 0) throw new InputError('', `${name}: there are no rows below the header.`);
  reader.search();
  return tally;
}
