// `options` and `factors`: maps that mix entries for every code with blocks keyed to one.
import { formatPath, type Issue, nearestName, type Path, quote } from '@timbercodes/units';
import { looksLikeCode, servingKey } from './by-code.js';
import type { CodeProfile } from './contract.js';
import type { Field } from './field.js';
import * as field from './fields.js';
import { isRecord } from './is-record.js';
import { codeKeysOf, type Library, type Vocabulary, vocabularyOf } from './library.js';
import { collecting, readField } from './read-field.js';
import { advice, matchName } from './words.js';

/** One option or factor that the code in force reads. */
export interface Setting<T = unknown> {
  readonly value: T;
  /** From the top of the job. */
  readonly path: string;
  /** It stands under a code's key. */
  readonly keyed: boolean;
}

interface Reading {
  readonly raw: unknown;
  readonly path: Path;
  readonly profile: CodeProfile;
  readonly library: Library;
  readonly issues: Issue[];
}

function readSettings<T>(
  { raw, path, profile, library, issues }: Reading,
  what: string,
  namesIn: (vocabulary: Vocabulary) => readonly string[],
  read: (name: string, value: unknown, path: Path) => T,
): Map<string, Setting<T>> {
  const settings = new Map<string, Setting<T>>();
  if (raw === undefined) return settings;
  const own = namesIn(vocabularyOf(profile));
  const codes = codeKeysOf(library);
  const refuse = (at: Path, message: string): void => void issues.push({ path: formatPath(at), message });

  function readBlock(block: unknown, at: Path, keyed: boolean): void {
    if (!isRecord(block)) return refuse(at, `found ${quote(block)}. Give a map of ${what}s by name.`);
    const loaded = keyed ? own : [...new Set(library.profiles.flatMap((other) => namesIn(vocabularyOf(other))))];
    for (const [key, value] of Object.entries(block)) {
      if (value === undefined || (!keyed && matchName(key, codes))) continue;
      // The exact spelling wins even where it is another code's: `kmod` is not `KMod`.
      const name = own.includes(key) ? key : loaded.includes(key) ? undefined : matchName(key, own);
      const here = [...at, key];
      if (name !== undefined) {
        collecting(issues, () => settings.set(name, { value: read(name, value, here), path: formatPath(here), keyed }));
      } else if (!matchName(key, loaded)) {
        const foreign = !keyed && library.partial && isRecord(value) && looksLikeCode(key) && !nearestName(key, own);
        const candidates =
          nearestName(key, own) || keyed ? own : nearestName(key, [...loaded, ...codes]) ? [...loaded, ...codes] : own;
        if (!foreign)
          refuse(here, `is not a known ${what}${keyed ? ` of ${profile.id}` : ''}. ${advice(key, candidates)}`);
      }
    }
  }

  readBlock(raw, path, false);
  const key = isRecord(raw) ? servingKey(raw, profile) : undefined;
  if (isRecord(raw) && key !== undefined) readBlock(raw[key], [...path, key], true);
  return settings;
}

/** Gives the keys of an option that is a map by name their known spelling, and refuses those that no code knows. */
function withKnownNames(name: string, value: unknown, path: Path, { library, issues }: Reading): unknown {
  if (!isRecord(value)) return value;
  const lists = library.profiles.flatMap((profile) => vocabularyOf(profile).optionKeys);
  const known = [...new Set(lists.flatMap(([option, keys]) => (option === name ? keys : [])))];
  if (known.length === 0) return value;
  const entries = Object.entries(value).map(([key, inner]) => {
    const match = matchName(key, known);
    if (match === undefined && (!library.partial || nearestName(key, known))) {
      issues.push({ path: formatPath([...path, key]), message: `is not known to any code. ${advice(key, known)}` });
    }
    return [match ?? key, inner];
  });
  return Object.fromEntries(entries);
}

export function readOptions(reading: Reading): Map<string, Setting> {
  const { options } = vocabularyOf(reading.profile);
  return readSettings(
    reading,
    'option',
    (vocabulary) => Object.keys(vocabulary.options),
    (name, value, path) => readField(options[name] as Field<unknown>, withKnownNames(name, value, path, reading), path),
  );
}

const factorValue = /* @__PURE__ */ field.number({ min: 0, max: 1000 });

export function readFactors(reading: Reading): Map<string, Setting<number>> {
  return readSettings(
    reading,
    'factor',
    ({ factors }) => factors,
    (_, value, path) => readField(factorValue, value, path),
  );
}
