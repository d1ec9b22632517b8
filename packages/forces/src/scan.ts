import { cellCount, type CellReader, type Column, readTable, type Row, type Table } from '@timbercodes/input/table';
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
import { axesOf, type Component, COMPONENTS, expectedHeadings, type Layout, layoutOf } from './layout.js';
import { nameSet } from './patterns.js';
import { remembered } from './remembered.js';
import type { Roster, TableMember } from './roster.js';
import type { Screen } from './screen.js';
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

/** Below these, in N and N*mm, a value is the round-off of an analysis. */
const NOISE = { force: 1e-4, moment: 0.1 };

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
  const [nameOf, storyOf, labelOf, stepOf] = [text(columns.member), text(story), text(label), text(stepType)];
  const [combinationOf, durationOf, codeOf, stationOf] = [
    text(columns.combination),
    text(columns.duration),
    text(columns.code),
    text(columns.station),
  ];
  const ignored = nameSet(settings.ignore?.members);

  const memberOf = remembered([story, label, columns.member], (row): TableMember | 'ignored' | 'unmatched' => {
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

  const loadingOf = remembered([columns.code, columns.duration, columns.combination], (row) => {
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

  const locationOf = remembered([story, columns.station], (row) => {
    const station = stationOf(row);
    const parts = [storyOf(row), station && `at ${station}${columns.station?.unit ? ` ${columns.station.unit}` : ''}`];
    return detached(parts.filter(Boolean).join(' ')) || undefined;
  });

  let emptyCells = 0;
  const reader = (column: Column | undefined, dimension: 'force' | 'moment', sign = 1): ((row: Row) => number) => {
    if (!column) return () => 0;
    const [read, noise] = [table.quantities(column, dimension, settings.units?.[dimension]), NOISE[dimension]];
    return (row) => {
      const value = read(row);
      if (value === undefined) emptyCells++;
      return value === undefined || Math.abs(value) < noise ? 0 : sign * value;
    };
  };
  const component = (role: Component): ((row: Row) => number) =>
    reader(columns[role], COMPONENTS[role][0], layout.turned.has(role) ? -1 : 1);
  const [N, My, Mz, V] = [component('N'), component('My'), component('Mz'), component('V')];
  const unchecked = layout.unchecked.map(({ column, dimension }) => ({
    name: column.name,
    read: reader(column, dimension),
    unit: dimension === 'force' ? 'N' : 'N*mm',
  }));
  const pair = envelopePairing();
  const places = [columns.N, columns.My, columns.Mz, columns.V].flatMap((column) => column?.index ?? []);
  // A workbook leaves out the empty cells at a row's end; a CSV file keeps them, unless it was cut short.
  const leastWidth = table.sheet === undefined ? Math.max(...places) + 1 : 0;
  const located = columns.station !== undefined || story !== undefined;

  for (const row of table.rows) {
    tally.rows++;
    const member = memberOf(row);
    if (typeof member === 'string') {
      tally[member]++;
      continue;
    }
    const loading = loadingOf(row);
    const { combination, durations } = loading;
    if (loading.ignored) {
      tally.ignored++;
      continue;
    }
    const location = located ? locationOf(row) : undefined;
    const forces: ForceRow = { N: N(row), My: My(row), Mz: Mz(row), V: V(row), loading, number: row.number, location };
    if (emptyCells === places.length || cellCount(row) < leastWidth) member.brokenRow ??= row.number;
    for (const { name: heading, read, unit } of unchecked) {
      const value = Math.abs(read(row));
      if (value > (member.unchecked.get(heading)?.value ?? 0))
        member.unchecked.set(heading, { value, row: row.number, unit });
    }
    if (emptyCells > 0) member.emptyCells += emptyCells;
    emptyCells = 0;
    for (let code = 0; code < durations.length; code++) {
      const duration = durations[code];
      if (duration) (member.screens[code] as Screen).count(forces, duration);
    }
    if (batch.add(member.index, forces)) roster.search(batch, profiles.length);
    const half = stepType ? stepOf(row)?.toLowerCase() : loading.half;
    if (half !== 'max' && half !== 'min') continue;
    for (const corner of pair(member, forces, half, stepType ? combination : combination?.slice(0, -4)))
      if (batch.add(member.index, corner)) roster.search(batch, profiles.length);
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
