import { InputError } from '@timbercodes/units';
import { type CheckSettings, profileInForce, refuseAll } from './check.js';
import { resultOf, statusOf } from './element-result.js';
import { type JobElement, openJob } from './job.js';
import type { Library } from './library.js';
import type { Prepared } from './prepare.js';
import type { ElementResult, Status } from './result.js';
import { type Assessment, Run } from './run.js';
import { type Outcome, worst } from './verdict.js';

/** One run of a prepared element. */
export class Trial {
  constructor(
    private readonly assessment: Assessment,
    private readonly settings: CheckSettings,
    private readonly finish: (result: ElementResult) => ElementResult,
  ) {}

  private get worst(): Outcome | undefined {
    return worst(this.assessment.evaluation.checks.filter(({ utilisation }) => Number.isFinite(utilisation.value)));
  }

  get status(): Status {
    return statusOf(this.assessment);
  }

  get utilisation(): number | null {
    return this.worst?.utilisation.value ?? null;
  }

  get governing(): string | null {
    return this.worst?.id ?? null;
  }

  /** The whole result, with its remarks and steps. */
  result(): ElementResult {
    return this.finish(resultOf(this.assessment, this.settings));
  }
}

/**
 * An element that has been read once, to be checked many times. `changes` replaces whole fields, in N and mm:
 * `{ forces: { N: -120e3, My: 18e6 } }`. They are not validated as written input is.
 */
export type PreparedCheck = (changes?: Readonly<Record<string, unknown>>) => Trial;

/** Reads the one element of a job, and refuses it as `check` would. */
export function prepareCheck(
  data: unknown,
  library: Library,
  settings: CheckSettings,
  finish: (result: ElementResult) => ElementResult,
): PreparedCheck {
  const job = openJob(data, library);
  const issues = [...job.issues];
  const profile = profileInForce(job, settings.code, issues);
  const run = profile && new Run(job, profile, settings);
  const first = job.elements.length > 0 ? run?.assess(job.elements[0] as JobElement) : undefined;
  refuseAll(first instanceof InputError ? [...issues, ...first.issues] : issues);
  const { source, element, selection, options, factors } = (first as Assessment).prepared as Prepared<object>;
  return (changes) => {
    const prepared = { source, element: changes ? { ...element, ...changes } : element, selection, options, factors };
    return new Trial((run as Run).evaluate(prepared), settings, finish);
  };
}
