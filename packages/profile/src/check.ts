import { InputError, type Issue } from '@timbercodes/units';
import type { CodeProfile } from './contract.js';
import { overallStatus, resultOf } from './element-result.js';
import { type Job, type JobElement, openJob } from './job.js';
import { findProfile, type Library } from './library.js';
import { readForCode } from './prepare.js';
import { collecting } from './read-field.js';
import type { ElementResult, JobResult } from './result.js';
import { type Assessment, Run, type RunSettings } from './run.js';
import { version } from './version.js';

export interface CheckSettings extends RunSettings {
  /** In place of the job's `code`: an id, or a profile of your own. */
  readonly code?: string | CodeProfile;
  /** Add each element's drawings, plots and tables to its result, for a sheet. */
  readonly exhibits?: boolean;
}

/** Throws one `InputError` for all these faults, each once. */
export function refuseAll(issues: readonly Issue[]): void {
  if (issues.length > 0)
    throw new InputError([...new Map(issues.map((issue) => [`${issue.path} ${issue.message}`, issue])).values()]);
}

/** What every result says of its job and of the release that made it. */
export function resultHead({ head }: Job): Omit<JobResult, 'status' | 'results'> {
  const texts = (['title', 'project', 'author', 'date'] as const).flatMap((key) =>
    head[key] === undefined ? [] : [[key, head[key]]],
  );
  return { version: 1, generator: `timber ${version}`, ...(Object.fromEntries(texts) as object) };
}

export function jobResult(job: Job, results: ElementResult[]): JobResult {
  return { ...resultHead(job), status: overallStatus(results.map((result) => result.status)), results };
}

/** The code in force: the one asked for, else the job's. A fault goes into `issues`. */
export function profileInForce(
  { library, head }: Job,
  code: string | CodeProfile | undefined,
  issues: Issue[],
): CodeProfile | undefined {
  if (typeof code === 'object') return code;
  const id = code ?? head.code ?? (library.partial ? library.profiles[0]?.id : undefined);
  if (id !== undefined) return collecting(issues, () => findProfile(library, id, code === undefined ? 'code' : ''));
  const families = library.profiles.map((profile) => profile.id).filter((known) => !known.includes(':'));
  const advice = head.codes
    ? `The job's codes are for a comparison. Compare them, or name one as the code: ${head.codes.join(', ')}.`
    : `Give the design code, one of: ${families.join(', ')}.`;
  issues.push({ path: 'code', message: `is missing. ${advice}` });
  return undefined;
}

/** With no code in force, the faults that an element has under every one of the usual codes. */
function faultsUnderAnyCode(job: Job, source: JobElement): Issue[] {
  const [first = [], ...others] = (job.library.defaultCodes ?? []).map((code) => {
    const issues: Issue[] = [];
    readForCode(job, source, findProfile(job.library, code), issues);
    return issues;
  });
  return first.filter(({ path, message }) =>
    others.every((issues) => issues.some((other) => other.path === path && other.message === message)),
  );
}

/** Checks every element of a job under one code. Throws an `InputError` with all the job's faults. */
export function checkJob(data: unknown, library: Library, settings: CheckSettings = {}): JobResult {
  const job = openJob(data, library);
  const issues = [...job.issues];
  const profile = profileInForce(job, settings.code, issues);
  return checkRun(job, profile && new Run(job, profile, settings), settings, issues);
}

/** The result of a run, or one `InputError` with its faults and those in `issues`. */
export function checkRun(job: Job, run: Run | undefined, settings: CheckSettings, issues: Issue[]): JobResult {
  const outcomeOf = (source: JobElement): Assessment | InputError =>
    run ? run.assess(source) : new InputError(faultsUnderAnyCode(job, source));
  return underOneCode(job, outcomeOf, settings, issues);
}

/** A job's result from the outcome of each of its elements, or one `InputError` with their faults and those in `issues`. */
export function underOneCode(
  job: Job,
  outcomeOf: (source: JobElement) => Assessment | InputError | undefined,
  settings: CheckSettings,
  issues: Issue[],
): JobResult {
  const results = job.elements.flatMap((source) => {
    const outcome = outcomeOf(source);
    if (outcome instanceof InputError) issues.push(...outcome.issues);
    else if (outcome && issues.length === 0) return collecting(issues, () => resultOf(outcome, settings)) ?? [];
    return [];
  });
  refuseAll(issues);
  return jobResult(job, results);
}
