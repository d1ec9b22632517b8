import { InputError, type Issue } from '@timbercodes/units';
import { comparisonsOf, type Side } from './causes.js';
import { type CheckSettings, jobResult, refuseAll } from './check.js';
import type { CodeProfile } from './contract.js';
import { refusedResult, resultOf } from './element-result.js';
import { type Job, type JobElement, openJob } from './job.js';
import { familyOf, findProfile, type Library } from './library.js';
import { collecting } from './read-field.js';
import type { Comparison, ElementResult, JobResult } from './result.js';
import { type Assessment, Run } from './run.js';

export interface CompareSettings extends Omit<CheckSettings, 'code'> {
  /** In place of the job's `codes`. The first is the baseline. */
  readonly codes?: readonly (string | CodeProfile)[];
}

/** The codes asked for, else the job's. Faults go into `issues`. */
export function profilesInForce(
  { library, head }: Job,
  codes: CompareSettings['codes'],
  issues: Issue[],
): CodeProfile[] {
  const ids = codes ?? head.codes ?? library.defaultCodes ?? [];
  if (ids.length === 0)
    issues.push({ path: 'codes', message: 'is missing. Give the codes to compare, such as [ec5, nds].' });
  const found = ids.flatMap((id, index) =>
    typeof id === 'object'
      ? id
      : (collecting(issues, () => findProfile(library, id, codes ? '' : `codes[${index}]`)) ?? []),
  );
  return [...new Set(found)];
}

/** Faults that every code finds. Each code words its own list of grades, service classes and durations. */
function commonFaults(outcomes: readonly (Assessment | InputError)[]): Issue[] {
  const lists = outcomes.map((outcome) => (outcome instanceof InputError ? outcome.issues : []));
  const same = (a: Issue, b: Issue): boolean =>
    a.path === b.path &&
    (a.message === b.message || /\.(material|service|duration)$|(^|\.)(options|factors)\.\w+$/.test(a.path));
  return (lists[0] ?? []).filter((issue) => lists.every((list) => list.some((other) => same(issue, other))));
}

const severalCodes = (sharing: readonly Assessment[]): boolean =>
  new Set(sharing.map(({ context }) => familyOf(context.profile.id))).size > 1;

/** One name is another factor in each code, so an override without a code's key may serve only one. */
function sharedOverrides(assessments: readonly Assessment[]): Issue[] {
  return assessments.flatMap(({ prepared }) =>
    [...prepared.factors.values()].flatMap(({ path, keyed }) => {
      const readers = assessments.filter((other) =>
        [...other.prepared.factors.values()].some((factor) => factor.path === path),
      );
      const codes = readers.map(({ context }) => context.profile.id);
      const message = `would be read by ${codes.join(' and ')}, in which it means different things. Put it under a code's key, such as "${codes[0]}".`;
      return !keyed && severalCodes(readers) ? [{ path, message }] : [];
    }),
  );
}

function warnOfSharedValues(assessments: readonly Assessment[]): void {
  if (!severalCodes(assessments)) return;
  for (const { prepared, context } of assessments) {
    const byCode = [...prepared.selection.choices.keys()];
    for (const { path, message } of prepared.source.kind.ambiguous?.(prepared.element) ?? []) {
      const [own, within] = [
        `${path.toLowerCase()}.`,
        (inner: string, outer: string): boolean => inner.startsWith(outer),
      ];
      if (!byCode.some((map) => within(own, `${map}.`) || within(`${map}.`, own)))
        context.warn('shared-value', message, path);
    }
  }
}

/**
 * Sets the codes' outcomes for each element side by side. A fault that all codes find is thrown, with those in `found`;
 * one that only some find makes their entries incomplete.
 */
export function sideBySide(
  job: Job,
  profiles: readonly CodeProfile[],
  outcomesOf: (source: JobElement) => readonly (Assessment | InputError)[],
  settings: Pick<CheckSettings, 'exhibits'> = {},
  found: readonly Issue[] = job.issues,
): JobResult {
  const issues = [...found];
  const results: ElementResult[] = [];
  const comparison: Comparison[] = [];
  for (const source of job.elements) {
    const outcomes = outcomesOf(source);
    const assessments = outcomes.flatMap((outcome) => (outcome instanceof InputError ? [] : [outcome]));
    issues.push(...commonFaults(outcomes), ...sharedOverrides(assessments));
    if (issues.length > 0) continue;
    warnOfSharedValues(assessments);
    const sides = outcomes.map((outcome, index): Side => {
      const faults = outcome instanceof InputError ? [...outcome.issues] : [];
      const result = outcome instanceof InputError ? undefined : collecting(faults, () => resultOf(outcome, settings));
      return result && !(outcome instanceof InputError)
        ? { result, outcomes: outcome.evaluation.checks }
        : { result: refusedResult(source, profiles[index] as CodeProfile, faults), outcomes: [] };
    });
    results.push(...sides.map(({ result }) => result));
    for (const side of sides.slice(1))
      for (const entry of comparisonsOf(sides[0] as Side, side)) comparison.push(entry);
  }
  refuseAll(issues);
  return { ...jobResult(job, results), comparison };
}

/** Checks every element of a job under each of several codes, and says why they differ. */
export function compareJob(data: unknown, library: Library, settings: CompareSettings = {}): JobResult {
  const job = openJob(data, library);
  const issues = [...job.issues];
  const profiles = profilesInForce(job, settings.codes, issues);
  const runs = profiles.map((profile) => new Run(job, profile, settings));
  return sideBySide(job, profiles, (source) => runs.map((run) => run.assess(source)), settings, issues);
}
