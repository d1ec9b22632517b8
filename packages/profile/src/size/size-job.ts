import { InputError, type Issue } from '@timbercodes/units';
import { checkRun, type CheckSettings, profileInForce } from '../check.js';
import { type CompareSettings, profilesInForce, sideBySide } from '../compare.js';
import type { CodeProfile } from '../contract.js';
import { type Job, type JobElement, openJob } from '../job.js';
import type { Library } from '../library.js';
import type { JobResult } from '../result.js';
import { type Assessment, Run } from '../run.js';
import { sizeElement } from './size-element.js';
import { orRefusal } from './trial.js';

export interface SizeSettings extends CheckSettings, CompareSettings {
  /** How many heavier sizes that pass are listed; 3 if left out. */
  readonly runnersUp?: number;
}

/** An element is sized when it is first asked for, so one that is carried comes before the one that carries it. */
class SizingRun extends Run {
  private readonly sized = new Map<JobElement, Assessment | InputError>();
  private readonly runnersUp: number;

  constructor(job: Job, profile: CodeProfile, settings: SizeSettings) {
    super(job, profile, settings);
    this.runnersUp = settings.runnersUp ?? 3;
  }

  private asGiven(source: JobElement): Assessment | InputError {
    const outcome = super.assess(source);
    if (outcome instanceof InputError) return outcome;
    const message = `No size is chosen for this ${source.kind.type}: it is checked as the job gives it.`;
    outcome.context.assume('not-sized', message);
    return outcome;
  }

  override assess(source: JobElement): Assessment | InputError {
    const outcome =
      this.sized.get(source) ?? orRefusal(() => sizeElement(source, this, this.runnersUp) ?? this.asGiven(source));
    this.sized.set(source, outcome);
    return outcome;
  }
}

/** The `codes` asked for, else the `code` asked for, else the job's `code`, else its `codes`. */
export function profilesAskedFor(job: Job, { code, codes }: SizeSettings, issues: Issue[]): CodeProfile[] {
  if (codes ?? (code === undefined && job.head.code === undefined && job.head.codes))
    return profilesInForce(job, codes, issues);
  const profile = profileInForce(job, code, issues);
  return profile ? [profile] : [];
}

/** Gives each element the lightest stock size that passes, under one code or under each of several, and checks it. */
export function sizeJob(data: unknown, library: Library, settings: SizeSettings = {}): JobResult {
  const job = openJob(data, library);
  const issues = [...job.issues];
  const profiles = profilesAskedFor(job, settings, issues);
  const runs = profiles.map((profile) => new SizingRun(job, profile, settings));
  if (runs.length < 2) return checkRun(job, runs[0], settings, issues);
  return sideBySide(job, profiles, (source) => runs.map((run) => run.assess(source)), settings, issues);
}
