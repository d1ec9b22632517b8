import { type CellReader, type Column, Distinct, type Table } from '@timbercodes/input/table';
import { type CodeProfile, familyOf, findProfile, servingKey } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { RowLoading } from './batch.js';
import type { Layout } from './layout.js';
import { nameSet } from './patterns.js';
import type { Reader } from './reader.js';
import type { TableMember } from './roster.js';
import { detached } from './table-file.js';

/** What the text of a row says. */
interface Labels {
  readonly members: Distinct<TableMember | 'ignored' | 'unmatched'>;
  readonly loadings: Distinct<
    RowLoading & {
      /** It serves none of the codes. */
      readonly ignored: boolean;
      /** `max` or `min`, where the combination's name marks it as half of an envelope. */
      readonly half: string | undefined;
    }
  >;
  /** Left out where the table has no column for it. */
  readonly locations: Distinct<string | undefined> | undefined;
  readonly steps: Distinct<string | undefined> | undefined;
}

export function labelsOf(table: Table, name: string, layout: Layout, reader: Reader): Labels {
  const { roster, library, profiles, settings, finders, tally } = reader;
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

  return { members, loadings, locations: (columns.station ?? story) && locations, steps: stepType && steps };
}
