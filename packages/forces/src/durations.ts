import { type CodeProfile, type ForceTableSettings, servingKey } from '@timbercodes/profile';
import { formatPath, type Issue, quote } from '@timbercodes/units';
import { nameIndex, nameSet } from './patterns.js';

/** The duration of some rows under one code. */
export interface Duration {
  /** Counts the durations of this code from 0. */
  readonly index: number;
  /** Left out where neither the table nor the job's map gives any: the element's own then serves. */
  readonly word: string | undefined;
  /** The table or the map gives durations, but none for this row. */
  readonly missing: boolean;
  /** The code's objection to it, as a fault of the place that it came from. */
  fault(objection: string): Issue;
}

/** What a row says of its loading. */
export interface Loading {
  readonly combination: string | undefined;
  /** `null` in a table that has no such column. */
  readonly duration: string | null | undefined;
  /** The table, and the first row with this loading. */
  readonly where: () => string;
}

function forCode<T>(value: T | Readonly<Record<string, T>> | undefined, profile: CodeProfile): T | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value as T | undefined;
  const key = servingKey(value, profile);
  return key === undefined ? undefined : (value as Record<string, T>)[key];
}

/**
 * Finds the duration of a row under one code; nothing if the job ignores its combination. The job's entry for the
 * combination comes first, then its entry for the word in the table's column, then that word itself.
 */
export function durationFinder(
  { durations, ignore }: ForceTableSettings,
  profile: CodeProfile,
): (loading: Loading) => Duration | undefined {
  const ignored = nameSet(forCode<readonly string[]>(ignore?.combinations, profile));
  const entries = nameIndex(
    Object.entries(durations ?? {}).flatMap(([key, value]) => {
      const word = forCode(value, profile);
      return word === undefined ? [] : [[key, { key, word }] as const];
    }),
  );
  const known = new Map<string | boolean, Duration>();

  return ({ combination, duration: cell, where }) => {
    if (combination !== undefined && ignored(combination)) return undefined;
    // A pattern such as "*" is there for the rows that say nothing; it does not overrule a cell.
    const entry = cell ? (entries.named(combination ?? '') ?? entries.named(cell)) : entries.find(combination ?? '');
    const word = entry?.word ?? cell ?? undefined;
    const missing = word === undefined && (cell !== null || durations !== undefined);
    let duration = known.get(word ?? missing);
    if (!duration) {
      const row = where();
      const named = combination === undefined ? 'the row' : `combination ${quote(combination)}`;
      const fault = (message: string): Issue => {
        if (entry) return { path: formatPath(['forceTable', 'durations', entry.key]), message };
        if (word !== undefined) return { path: '', message: `${row}, duration under ${profile.id}: ${message}` };
        const advice =
          'Give it in a "duration" column or in forceTable.durations, or list it in forceTable.ignore.combinations.';
        return { path: '', message: `${row}: ${named} has no duration. ${advice}` };
      };
      known.set(word ?? missing, (duration = { index: known.size, word, missing, fault }));
    }
    return duration;
  };
}
