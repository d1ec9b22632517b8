import { formatPath, type Issue, parsePath, type Path } from '@timbercodes/units';
import type { CodeProfile, ElementKind } from './contract.js';
import { isRecord } from './is-record.js';
import { codeKeysOf, keysOf, type Library, memoized } from './library.js';
import { advice, matchName } from './words.js';

const everyKind = ['material', 'section', 'service', 'duration', 'forces', 'length'];

/** The keys of a kind whose value may be a map by code, in lower case. */
export const byCodeKeys: (kind: Pick<ElementKind, 'byCode'>) => ReadonlySet<string> = /* @__PURE__ */ memoized(
  ({ byCode = [] }) => new Set([...everyKind, ...byCode].map((key) => key.toLowerCase())),
);

/** The key of a map by code that serves this profile, as it is typed. */
export function servingKey(map: object, profile: CodeProfile): string | undefined {
  const typed = Object.keys(map);
  return keysOf(profile)
    .map((key) => matchName(key, typed))
    .find((key) => key !== undefined);
}

/** Whether a key has the form of a code's id. It is all there is to go by for a code that is not loaded. */
export const looksLikeCode = (key: string): boolean => /^[a-z][a-z\d-]{2,}(:[\w-]+)?$/.test(key);

/** An element as one code sees it. */
export interface Selection {
  readonly fields: unknown;
  /** Where a map by code stood, in lower case, and the key that was taken from it, if any served. */
  readonly choices: ReadonlyMap<string, string | undefined>;
}

const deepest = 12;

/** Replaces each map by code with the entry that serves this profile. */
export function selectForCode(
  raw: object,
  kind: Pick<ElementKind, 'byCode'>,
  profile: CodeProfile,
  library: Library,
  issues: Issue[],
): Selection {
  const choices = new Map<string, string | undefined>();
  const codes = codeKeysOf(library);
  const keys = byCodeKeys(kind);

  function choose(value: unknown, path: Path): unknown {
    if (!isRecord(value) || !Object.keys(value).some((key) => matchName(key, codes))) return visit(value, path);
    for (const key of Object.keys(value)) {
      if (matchName(key, codes) || (library.partial && looksLikeCode(key))) continue;
      issues.push({
        path: formatPath([...path, key]),
        message: `is no known code, in a map by code. ${advice(key, codes)}`,
      });
    }
    const key = servingKey(value, profile);
    choices.set(formatPath(path).toLowerCase(), key);
    return key === undefined ? undefined : visit(value[key], path);
  }

  function visit(value: unknown, path: Path): unknown {
    if (typeof value !== 'object' || value === null || path.length > deepest) return value;
    if (Array.isArray(value)) return value.map((item, index) => visit(item, [...path, index]));
    // A map that holds no map by code serves as it is.
    const changes: [string, unknown][] = [];
    for (const key of Object.keys(value)) {
      const inner = (value as Record<string, unknown>)[key];
      if (typeof inner !== 'object') continue;
      const chosen = (keys.has(key.toLowerCase()) ? choose : visit)(inner, [...path, key]);
      if (chosen !== inner) changes.push([key, chosen]);
    }
    return changes.length > 0 ? { ...value, ...Object.fromEntries(changes) } : value;
  }

  return { fields: visit(raw, []), choices };
}

/** A path within the selected element, as it stands in the job: `section.b` may be `section.nds.b`. */
export function pathInJob(path: string, { choices }: Selection): string {
  if (choices.size === 0) return path;
  const keys = parsePath(path);
  return formatPath(
    keys.flatMap((key, index) => {
      const code = choices.get(formatPath(keys.slice(0, index + 1)).toLowerCase());
      return code === undefined ? [key] : [key, code];
    }),
  );
}
