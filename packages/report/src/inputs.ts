import { isRecord } from '@timbercodes/profile';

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

/** An element's fields as the job has them. A list of maps, such as its loads, has a line for each. */
export type Inputs = readonly (readonly [field: string, lines: readonly string[]])[];

/** The inputs of each element of a job, by its id. */
export function inputsById(job: unknown): Map<string, Inputs> {
  const elements = entry(job, 'elements');
  const shared = entry(job, 'options');
  return new Map(
    (Array.isArray(elements) ? elements : []).filter(isRecord).map((element) => [
      String(entry(element, 'id')),
      Object.entries({ ...element, ...(shared !== undefined && { 'options of the job': shared }) })
        .filter(([key, value]) => value !== undefined && !/^(id|type|title)$/i.test(key))
        .map(([key, value]) => [
          key,
          Array.isArray(value) && value.some(isRecord) ? value.map((item) => inline(item)) : [inline(value)],
        ]),
    ]),
  );
}
