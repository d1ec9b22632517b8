import { formatPath, InputError, type Issue, parsePath, type Path } from '@timbercodes/units';
import type * as z from 'zod/mini';
import type { Field } from './field.js';

type Fault = z.core.$ZodIssue;

/** Of several forms that a value may take, the one that the user evidently meant. */
function meant(branches: readonly Fault[][]): Fault[] | undefined {
  const inside = (fault: Fault): boolean =>
    fault.path.length > 0 || ['unrecognized_keys', 'too_small', 'too_big'].includes(fault.code);
  const exact = (fault: Fault): boolean => fault.code === 'custom' && fault.params?.['exact'] === true;
  const entered = branches.filter((faults) => faults.some(inside)).sort((a, b) => a.length - b.length);
  // A closed set of words objects to every text, so another reader's objection tells more.
  const objections = branches.filter((faults) => faults.some(exact) && !faults[0]?.message.includes(' Use '));
  return entered[0] ?? objections[0];
}

function issuesOf(fault: Fault, parent: Path): Issue[] {
  const path = [...parent, ...(fault.path as Path)];
  if (fault.code === 'unrecognized_keys') {
    const messages = fault.message.split('\n');
    return fault.keys.map((key, index) => ({ path: formatPath([...path, key]), message: messages[index] ?? '' }));
  }
  const branch = fault.code === 'invalid_union' ? meant(fault.errors) : undefined;
  if (branch) return branch.flatMap((inner) => issuesOf(inner, path));
  const within = fault.code === 'custom' ? parsePath(String(fault.params?.['within'] ?? '')) : [];
  return [{ path: formatPath([...path, ...within]), message: fault.message }];
}

/** Reads a value, or throws an `InputError` with all its faults. */
export function readField<T>(field: Field<T>, raw: unknown, path: Path = []): T {
  const result = field.safeParse(raw);
  if (result.success) return result.data;
  throw new InputError(result.error.issues.flatMap((fault) => issuesOf(fault, path)));
}

/** Runs a step of reading, and adds its faults to `issues` in place of throwing them. */
export function collecting<T>(issues: Issue[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const issue of error.issues) issues.push(issue);
    return undefined;
  }
}

/** `inner` as seen from above `outer`. */
export const joinPath = (outer: string, inner: string): string =>
  outer && inner && !inner.startsWith('[') ? `${outer}.${inner}` : outer + inner;
