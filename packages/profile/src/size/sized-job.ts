import { formatPath } from '@timbercodes/units';
import { isRecord } from '../is-record.js';
import type { Library } from '../library.js';
import { readField } from '../read-field.js';
import type { JobResult } from '../result.js';
import { sizingField } from '../sizing-field.js';
import { valueAt, withValueAt } from '../written-path.js';
import { withSections } from './trial.js';

function withElements<T>(job: T, change: (element: unknown) => unknown): T {
  const elements = valueAt(job, ['elements']);
  return Array.isArray(elements) ? withValueAt(job, ['elements'], elements.map(change)) : job;
}

/**
 * The job with the sections of a result of `size` written in, so that `check` or `compare` repeats that result. A
 * breadth that was given alone moves to `sizing`, so that `size` repeats it too.
 */
export function sizedJob<T>(job: T, { results, comparison }: JobResult): T {
  const byId = new Map<string, Map<string, Record<string, string>>>();
  for (const { id, code, sizing = [] } of results) {
    const values = byId.get(id) ?? new Map<string, Record<string, string>>();
    const note = (path: string, value: string): unknown => values.set(path, { ...values.get(path), [code]: value });
    for (const { paths, name, breadth, group } of sizing) {
      for (const path of paths) note(path, name);
      const limits = group === undefined ? ['sizing'] : ['sizing', 'groups', group];
      if (breadth !== undefined) note(formatPath([...limits, 'breadth']), `${Number(breadth.toFixed(6))} mm`);
    }
    if (values.size > 0) byId.set(id, values);
  }
  return withElements(job, (element) => {
    const values = byId.get(String(valueAt(element, ['id'])));
    const plain = [...(values ?? [])].map(([path, map]) => [path, comparison ? map : Object.values(map)[0]] as const);
    return values ? withSections(element, plain) : element;
  });
}

/** The job with these fields of `sizing`, as written, in place of its own. Throws an `InputError` for a faulty one. */
export function withSizing<T>(job: T, limits: Readonly<Record<string, unknown>>, library: Library): T {
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  readField(sizingField(library), Object.fromEntries(given));
  const limited = <Holder>(holder: Holder): Holder =>
    given.reduce((changed, [key, value]) => withValueAt(changed, ['sizing', key], value), holder);
  if (!isRecord(job)) return job;
  return withElements(limited(job), (element) => (valueAt(element, ['sizing']) ? limited(element) : element));
}
