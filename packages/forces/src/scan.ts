import { type Block, type CellReader, type Column, Distinct, readTable, type Table } from '@timbercodes/input/table';
import {
  type CodeProfile,
  familyOf,
  findProfile,
  type ForceTableSettings,
  type Library,
  servingKey,
} from '@timbercodes/profile';
import { InputError, quote } from '@timbercodes/units';
import { Batch, type ForceRow } from './batch.js';
import { type Duration, durationFinder, type Loading } from './durations.js';
import { envelopePairing } from './envelopes.js';
import { ForceColumn } from './force-column.js';
import { axesOf, type Component, COMPONENTS, expectedHeadings, type Layout, layoutOf } from './layout.js';
import { nameSet } from './patterns.js';
import type { Roster, TableMember } from './roster.js';
import { detached, inTable, type TableFile } from './table-file.js';

/** What was read, and what of it was checked by nothing. */
export interface Tally {
  rows: number;
  ignored: number;
  unmatched: number;
  /** The first row of each name that matches no element, for the first thousand names. */
  readonly strangers: Map<string, number>;
  readonly sheets: { readonly name: string; readonly axes: string; readonly layout: Layout }[];
  /** Some row served more than one code. */
  shared: boolean;
}

interface Scan {
  readonly roster: Roster;
  readonly library: Library;
  readonly profiles: readonly CodeProfile[];
  readonly settings: ForceTableSettings;
}

function scanSheet(
  table: Table,
  name: string,
  layout: Layout,
  scan: Scan,
  finders: readonly ((loading: Loading) => Duration | undefined)[],
  tally: Tally,
  batch: Batch,
): void {
  const { roster, library, profiles, settings } = scan;
  const { columns, story, label, stepType } = layout;
  const text = (column: Column | undefined): CellReader<string> => (column ? table.texts(column) : () => undefined);
  const [nameOf, storyOf, labelOf, stepTypeOf] = [text(columns.member), text(story), text(label), text(stepType)];
  const [combinationOf, durationOf, codeOf, stationOf] = [
    text(columns.combination),
    text(columns.duration),
    text(columns.code),
    text(columns.station),
  ];
  const ignored = nameSet(settings.ignore?.members);

  const members = new Distinct([story, label, columns.member], (row): TableMember | 'ignored' | 'unmatched' => {
    const [own, level, mark] = [nameOf(row), storyOf(row), labelOf(row)];
    const names = [columns.member === label ? undefined : own, level && mark && `${level}/${mark}`, mark].filter(
      (known) => known !== undefined,
    );
    const member = names.some(ignored) ? 'ignored' : (roster.find(names) ?? 'unmatched');
    const shown = names[0] ?? '';
    if (member === 'unmatched' && tally.strangers.size < 1000 && !tally.strangers.has(shown))
      tally.strangers.set(detached(shown), row.number);
    return member;
  });

  const loadings = new Distinct([columns.code, columns.duration, columns.combination], (row) => {
    const [combination, duration, code] = [combinationOf(row), durationOf(row), codeOf(row)].map(
      (cell) => cell && detached(cell),
    );
    const where = (): string => `${name}, row ${row.number}`;
    try {
      if (code !== undefined && !library.partial) findProfile(library, code, '');
    } catch (error) {
      throw error instanceof InputError ? new InputError('', `row ${row.number}: ${error.message}`) : error;
    }
    const durations = finders.map((find, index) =>
      code === undefined || servingKey({ [code]: true }, profiles[index] as CodeProfile)
        ? find({ combination, duration: columns.duration ? duration : null, where })
        : undefined,
    );
    const families = new Set(profiles.filter((_, index) => durations[index]).map(({ id }) => familyOf(id)));
    tally.shared ||= families.size > 1;
    return {
      combination,
      table: name,
      durations,
      ignored: families.size === 0,
      half: / (Max|Min)$/.exec(combination ?? '')?.[1]?.toLowerCase(),
    };
  });

  const locations = new Distinct([story, columns.station], (row) => {
    const station = stationOf(row);
    const parts = [storyOf(row), station && `at ${station}${columns.station?.unit ? ` ${columns.station.unit}` : ''}`];
    return detached(parts.filter(Boolean).join(' ')) || undefined;
  });

  const steps = new Distinct([stepType], (row) => stepTypeOf(row)?.toLowerCase());

  const reader = (column: Column | undefined, dimension: 'force' | 'moment', sign = 1): ForceColumn =>
    new ForceColumn(column && table.quantities(column, dimension, settings.units?.[dimension]), dimension, sign);
  const component = (role: Component): ForceColumn =>
    reader(columns[role], COMPONENTS[role][0], layout.turned.has(role) ? -1 : 1);
  const [N, My, Mz, V] = [component('N'), component('My'), component('Mz'), component('V')];
  const unchecked = layout.unchecked.map(({ column, dimension }) => ({
    name: column.name,
    cells: reader(column, dimension),
    unit: dimension === 'force' ? 'N' : 'N*mm',
  }));
  const pair = envelopePairing();
  const places = [columns.N, columns.My, columns.Mz, columns.V].flatMap((column) => column?.index ?? []);
  // A workbook leaves out the empty cells at a row's end; a CSV file keeps them, unless it was cut short.
  const leastWidth = table.sheet === undefined ? Math.max(...places) + 1 : 0;
  const located = columns.station !== undefined || story !== undefined;

  // One object serves every row: whoever keeps a row copies it.
  const forces = { N: NaN, My: NaN, Mz: NaN, V: NaN, number: 0 } as {
    -readonly [Key in keyof ForceRow]: ForceRow[Key];
  };
  forces.loading = forces.location = undefined as never;

  function hold(member: number, row: ForceRow): void {
    if (batch.add(member, row)) roster.search(batch, profiles.length);
  }

  function scanRows(block: Block): void {
    for (let at = 0; at < block.size; at++) {
      const member = members.of(block, at);
      if (typeof member === 'string') {
        tally[member]++;
        continue;
      }
      const loading = loadings.of(block, at);
      const { combination, durations } = loading;
      if (loading.ignored) {
        tally.ignored++;
        continue;
      }
      const number = block.rowNumber(at);
      forces.N = N.read(at);
      forces.My = My.read(at);
      forces.Mz = Mz.read(at);
      forces.V = V.read(at);
      forces.loading = loading;
      forces.number = number;
      forces.location = located ? locations.of(block, at) : undefined;
      let emptyCells = +N.wasEmpty + +My.wasEmpty + +Mz.wasEmpty + +V.wasEmpty;
      if (emptyCells === places.length || block.width(at) < leastWidth) member.brokenRow ??= number;
      for (const { name: heading, cells, unit } of unchecked) {
        const value = Math.abs(cells.read(at));
        emptyCells += +cells.wasEmpty;
        if (value > (member.unchecked.get(heading)?.value ?? 0))
          member.unchecked.set(heading, { value, row: number, unit });
      }
      if (emptyCells > 0) member.emptyCells += emptyCells;
      hold(member.index, forces);
      const half = stepType ? steps.of(block, at) : loading.half;
      if (half !== 'max' && half !== 'min') continue;
      const corners = pair(member, { ...forces }, half, stepType ? combination : combination?.slice(0, -4));
      for (const corner of corners) hold(member.index, corner);
      // The corners are no rows of the table.
      for (const [code, screen] of member.screens.entries()) if (durations[code]) screen.rows -= corners.length;
    }
  }

  for (const block of table.blocks) {
    tally.rows += block.size;
    for (const column of [N, My, Mz, V, ...unchecked.map(({ cells }) => cells)]) column.open(block);
    scanRows(block);
  }
}

/** Streams every row of a force table, and of a workbook's like sheets, to the member that it belongs to. */
export function scanTable({ source, name = 'the force table', ...options }: TableFile, scan: Scan): Tally {
  const tally: Tally = { rows: 0, ignored: 0, unmatched: 0, strangers: new Map(), sheets: [], shared: false };
  const finders = scan.profiles.map((profile) => durationFinder(scan.settings, profile));
  const first = inTable(name, () => readTable(source, { ...options, expect: expectedHeadings(scan.settings) }));
  const tables = [first, ...inTable(name, () => [...first.otherTables()])];
  const faults: InputError[] = [];
  const batch = new Batch();
  for (const table of tables) {
    const place = tables.length > 1 ? `${name}, sheet ${quote(table.sheet)}` : name;
    let layout: Layout;
    try {
      layout = inTable(place, () => layoutOf(table, scan.settings));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
      continue;
    }
    tally.sheets.push({ name: place, axes: axesOf(layout, scan.settings), layout });
    inTable(place, () => scanSheet(table, place, layout, scan, finders, tally, batch));
  }
  if (tally.sheets.length === 0) throw faults[0] as InputError;
  if (tally.rows === 0) throw new InputError('', `${name}: there are no rows below the header.`);
  scan.roster.search(batch, scan.profiles.length);
  return tally;
}
