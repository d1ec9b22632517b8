import { isRecord, type JobResult } from '@timbercodes/profile';

const entry = (record: unknown, name: string): unknown =>
  isRecord(record) ? Object.entries(record).find(([key]) => key.toLowerCase() === name)?.[1] : undefined;

function inline(value: unknown, nested = false): string {
  if (Array.isArray(value))
    return nested
      ? `[${value.map((item) => inline(item, true)).join(', ')}]`
      : value.map((item) => inline(item, true)).join(', ');
  if (!isRecord(value)) return String(value);
  const text = Object.entries(value)
    .map(([key, inner]) => `${key}: ${inline(inner, true)}`)
    .join(', ');
  return nested ? `{ ${text} }` : text;
}

/** The same value with each map by code replaced by its entry for this code, where only one entry can be meant. */
function underCode(value: unknown, code: string): unknown {
  if (Array.isArray(value)) return value.map((item) => underCode(item, code));
  if (!isRecord(value)) return value;
  const family = code.split(':')[0];
  const [key, rival] = Object.keys(value).filter((name) => name.toLowerCase().split(':')[0] === family);
  if (key !== undefined && rival === undefined && (key === family || key === code)) return underCode(value[key], code);
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, underCode(inner, code)]));
}

/** These mix entries by code with plain ones, or are keyed by the user's own names. */
const shownWhole = /^(options.*|factors|nodes|supports|loadCases)$/i;

/** A list of maps has a line for each, and a map of maps a line for each entry. */
function linesOf(value: unknown): string[] {
  if (Array.isArray(value) && value.some(isRecord)) return value.map((item) => inline(item));
  if (isRecord(value) && Object.values(value).some(isRecord))
    return Object.entries(value).map(([key, inner]) => `${key}: ${inline(inner, true)}`);
  return [inline(value)];
}

/** An element's fields as the job has them. */
export type Inputs = readonly (readonly [field: string, lines: readonly string[]])[];

/** The inputs of each element of a job, by its id. Given a result under one code, those of other codes are left out. */
export function inputsById(job: unknown, result?: JobResult): Map<string, Inputs> {
  const elements = entry(job, 'elements');
  const shared = entry(job, 'options');
  const code = result?.comparison ? undefined : result?.results[0]?.code;
  return new Map(
    (Array.isArray(elements) ? elements : []).filter(isRecord).map((element) => [
      String(entry(element, 'id')),
      Object.entries({ ...element, ...(shared !== undefined && { 'options of the job': shared }) })
        .filter(([key, value]) => value !== undefined && !/^(id|type|title)$/i.test(key))
        .map(([key, value]) => [key, linesOf(code && !shownWhole.test(key) ? underCode(value, code) : value)]),
    ]),
  );
}
