import { InputError, type Issue, parsePath } from '@timbercodes/units';
import { selectForCode } from '../by-code.js';
import type { SectionGroup } from '../contract.js';
import { passes } from '../element-result.js';
import { isRecord } from '../is-record.js';
import type { JobElement } from '../job.js';
import { prepare, type Prepared } from '../prepare.js';
import { collecting, joinPath } from '../read-field.js';
import type { Assessment, Run } from '../run.js';
import { readSizing, type SizeLimits } from '../sizing-field.js';
import type { Outcome } from '../verdict.js';
import { advice } from '../words.js';
import { valueAt, withValueAt } from '../written-path.js';
import { givesBreadthAlone } from './candidates.js';

/** What a search needs to know of one evaluation. It keeps no Term, so that thousands may be remembered. */
export interface Trial {
  /** There are checks, and each has a finite result and passes. */
  readonly holds: boolean;
  /** How many things were not checked. */
  readonly gaps: number;
  /** Infinite where the element is refused or a check has no result. */
  readonly utilisation: number;
  /** The check with the highest utilisation, and its part and situation where it has them. */
  readonly governing?: string;
  readonly failures: readonly { readonly part?: string; readonly utilisation: number }[];
  readonly refusal?: InputError;
}

const utilisationOf = ({ utilisation: { value } }: Outcome): number => (Number.isNaN(value) ? Infinity : value);

export function trialOf(outcome: Assessment | InputError): Trial {
  if (outcome instanceof InputError)
    return { holds: false, gaps: 0, utilisation: Infinity, failures: [], refusal: outcome };
  const { checks } = outcome.evaluation;
  const failures = checks
    .filter((check) => !passes(check))
    .map((check) => ({ part: check.part, utilisation: utilisationOf(check) }));
  let worst = checks[0];
  for (const check of checks) if (worst && utilisationOf(check) > utilisationOf(worst)) worst = check;
  return {
    holds: checks.length > 0 && failures.length === 0,
    gaps: outcome.context.notChecked.length,
    utilisation: worst ? utilisationOf(worst) : Infinity,
    governing: worst && [worst.id, worst.situation === 'fire' && 'fire', worst.part].filter(Boolean).join(', '),
    failures,
  };
}

/** The result of some work, or its refusal. */
export function orRefusal<T>(work: () => T): T | InputError {
  const issues: Issue[] = [];
  return collecting(issues, work) ?? new InputError(issues);
}

/** Runs work whose refusals have paths within this element. */
export function within<T>(source: JobElement, work: () => T): T {
  const outcome = orRefusal(work);
  if (!(outcome instanceof InputError)) return outcome;
  throw new InputError(outcome.issues.map((issue) => ({ ...issue, path: joinPath(source.path, issue.path) })));
}

/** An element's groups under the code of this run, each with the limits that hold for it. */
export function groupsOf(source: JobElement, run: Run): { group: SectionGroup; limits: SizeLimits }[] {
  const { job, profile } = run;
  const reading = { profile, library: job.library, issues: [] };
  const { groups: own = {}, ...limits } = {
    ...readSizing(job.sizing, ['sizing'], reading),
    ...readSizing(source.sizing, [...parsePath(source.path), 'sizing'], reading),
  };
  if (reading.issues.length > 0) throw new InputError(reading.issues);
  const { fields } = selectForCode(source.fields, source.kind, profile, job.library, []);
  const groups = within(source, () => source.kind.sections?.(isRecord(fields) ? fields : {}) ?? []);
  const names = groups.flatMap(({ name }) => name ?? []);
  for (const name of valueAt(source.sizing, ['groups']) ? Object.keys(own) : []) {
    if (!names.includes(name))
      throw new InputError(`${source.path}.sizing.groups`, `has "${name}", which is no group. ${advice(name, names)}`);
  }
  return groups.map((group) => {
    const further = Object.entries(own).find(([name]) => name === group.name)?.[1] ?? {};
    const given = Object.entries(further).filter(([, value]) => value !== undefined);
    return { group, limits: { ...limits, ...Object.fromEntries(given) } };
  });
}

/** An element's fields with these values. A default `section` that gives `b` alone has served, and goes. */
export function withSections<T>(fields: T, values: Iterable<readonly [path: string, value: unknown]>): T {
  let written = givesBreadthAlone(valueAt(fields, ['section'])) ? withValueAt(fields, ['section'], undefined) : fields;
  for (const [path, value] of values) written = withValueAt(written, parsePath(path), value);
  return written;
}

/** Reads an element with other values in some fields. To the rest of the job it is the same element. */
export function prepareWith(source: JobElement, values: Iterable<readonly [string, unknown]>, run: Run): Prepared {
  return { ...prepare(run.job, { ...source, fields: withSections(source.fields, values) }, run.profile), source };
}
