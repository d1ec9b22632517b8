// Reading and changing a job as it is written, where keys may stand in any letter case.
import { formatPath, InputError, type Path } from '@timbercodes/units';
import { isRecord } from './is-record.js';
import { matchName } from './words.js';

const keyIn = (map: object, key: string | number): string => matchName(String(key), Object.keys(map)) ?? String(key);

export function valueAt(data: unknown, path: Path): unknown {
  return path.reduce((inner, key) => {
    if (typeof inner !== 'object' || inner === null) return undefined;
    const known = keyIn(inner, key);
    return Object.hasOwn(inner, known) ? (inner as Record<string, unknown>)[known] : undefined;
  }, data);
}

/** A copy with this value at the path; `undefined` removes a key. Maps that are missing on the way are made. */
export function withValueAt<T>(data: T, path: Path, value: unknown, depth = 0): T {
  const key = path[depth];
  if (key === undefined) return value as T;
  const inner = withValueAt(valueAt(data, [key]), path, value, depth + 1);
  if (Array.isArray(data)) {
    if (/^\d+$/.test(String(key)) && Number(key) < data.length) return data.with(Number(key), inner) as T;
    const list = formatPath(path.slice(0, depth));
    throw new InputError(list, `has no entry "${key}". Its entries are [0] to [${data.length - 1}].`);
  }
  const map = isRecord(data) ? data : {};
  const known = keyIn(map, key);
  const entries = Object.entries({ ...map, [known]: inner });
  return Object.fromEntries(inner === undefined ? entries.filter(([other]) => other !== known) : entries) as T;
}
