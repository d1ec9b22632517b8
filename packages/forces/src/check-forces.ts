import {
  type Assessment,
  checkJob,
  type CheckSettings,
  type CodeProfile,
  compareJob,
  type CompareSettings,
  type Job,
  type JobElement,
  type JobResult,
  type Library,
  openJob,
  profileInForce,
  profilesInForce,
  refuseAll,
  Run,
  sideBySide,
  underOneCode,
} from '@timbercodes/profile';
import { InputError, type Issue } from '@timbercodes/units';
import { assessMember } from './assess.js';
import { Reader } from './reader.js';
import { negligibleOf, tableNotes } from './remarks.js';
import { Roster } from './roster.js';
import { scanTable } from './scan.js';
import { withSchedule } from './schedule.js';
import type { TableFile } from './table-file.js';

/** The tables that go with a job. */
export interface Tables {
  /** Member forces: a row for each member, combination and station. */
  readonly forces?: TableFile | undefined;
  /** Members: a row for each, with the fields of a `member` element as columns. */
  readonly schedule?: TableFile | undefined;
}

type Outcomes = readonly (Assessment | InputError)[];

/** Reads the table, and gives the job with each `member` element replaced by the members that it stands for. */
function underTable(
  job: Job,
  profiles: readonly CodeProfile[],
  table: TableFile,
  settings: CheckSettings,
  found: readonly Issue[],
  write: (members: Job, outcomesOf: (source: JobElement) => Outcomes) => JobResult,
): JobResult {
  const issues = [...found];
  const runs = profiles.map((profile) => new Run(job, profile, settings));
  const roster = new Roster(job, runs, issues);
  if (
    runs.length === 1 &&
    (issues.length > 0 || [...roster.groups.values()].some(({ designs }) => designs[0]?.refusal))
  )
    // The job is refused anyway: find its other faults too.
    for (const { designs } of roster.groups.values())
      if (!designs[0]?.trials()) issues.push(...(designs[0]?.refusal?.issues ?? []));
  refuseAll(issues);

  const tableSettings = job.head.forceTable ?? {};
  const tally = scanTable(table, new Reader(roster, job.library, profiles, tableSettings));
  const reading = { name: table.name ?? 'the force table', tally, negligible: negligibleOf(tableSettings, tally) };
  const { notChecked, assumptions } = tableNotes(roster, reading);

  const pending = new Map<JobElement, () => Outcomes>();
  for (const source of job.elements) {
    const group = roster.groups.get(source);
    if (!group) pending.set(source, () => runs.map((run) => run.assess(source)));
    else if (group.members.size === 0) roster.memberOf(group, source.id);
    for (const member of group?.members.values() ?? [])
      pending.set({ ...source, id: member.name }, () =>
        member.screens.map((screen) => assessMember(member, screen, reading)),
      );
  }
  const result = write({ ...job, elements: [...pending.keys()] }, (source) => pending.get(source)?.() ?? []);
  return {
    ...result,
    status: result.status === 'pass' && notChecked.length > 0 ? 'incomplete' : result.status,
    notChecked,
    assumptions,
  };
}

/** Works on the job with its schedule, and gives every path as the user knows it. */
function scheduled(data: unknown, schedule: TableFile | undefined, work: (data: unknown) => JobResult): JobResult {
  if (!schedule) return work(data);
  const { data: whole, place } = withSchedule(data, schedule);
  try {
    const result = work(whole);
    for (const holder of [result, ...result.results])
      for (const list of [holder.notChecked, holder.assumptions, 'warnings' in holder ? holder.warnings : []])
        list?.forEach((note, index) => (list[index] = place(note)));
    return result;
  } catch (error) {
    if (error instanceof InputError) refuseAll(error.issues.map(place));
    throw error;
  }
}

/**
 * Checks a job's `member` elements under every row of a force table, and its other elements as they stand. Each check
 * is that of its worst row. The table is streamed. Throws an `InputError` for a fault of the job or of a table.
 */
export function checkForces(
  data: unknown,
  library: Library,
  { forces, schedule }: Tables,
  settings: CheckSettings = {},
): JobResult {
  return scheduled(data, schedule, (whole) => {
    if (!forces) return checkJob(whole, library, settings);
    const job = openJob(whole, library);
    const issues = [...job.issues];
    const profile = profileInForce(job, settings.code, issues);
    return underTable(job, profile ? [profile] : [], forces, settings, issues, (members, outcomesOf) =>
      underOneCode(members, (source) => outcomesOf(source)[0], settings, issues),
    );
  });
}

/** The same under each of several codes, in one pass over the table, with the reasons why they differ. */
export function compareForces(
  data: unknown,
  library: Library,
  { forces, schedule }: Tables,
  settings: CompareSettings = {},
): JobResult {
  return scheduled(data, schedule, (whole) => {
    if (!forces) return compareJob(whole, library, settings);
    const job = openJob(whole, library);
    const issues = [...job.issues];
    const profiles = profilesInForce(job, settings.codes, issues);
    return underTable(job, profiles, forces, settings, issues, (members, outcomesOf) =>
      sideBySide(members, profiles, outcomesOf, settings),
    );
  });
}
