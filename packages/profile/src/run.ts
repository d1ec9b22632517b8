import type { Catalogue } from '@timbercodes/materials';
import { InputError, type Issue, quote } from '@timbercodes/units';
import { Recorder, type Remarks, type Surroundings } from './context.js';
import type { CodeProfile, Context, Evaluation } from './contract.js';
import { isRecord } from './is-record.js';
import type { Job, JobElement } from './job.js';
import { cataloguesOf } from './library.js';
import { pathOf, type Prepared, readForCode } from './prepare.js';
import { collecting } from './read-field.js';
import { advice } from './words.js';

export interface RunSettings {
  /** Your own tables of grades, searched before those of the codes. */
  readonly catalogues?: readonly Catalogue[];
  /** Called during long work with the share done, from 0 to 1. */
  readonly onProgress?: (task: string, done: number) => void;
}

/** An element evaluated under one code. Its checks are Terms still: no step has been written out. */
export interface Assessment {
  readonly prepared: Prepared;
  readonly evaluation: Evaluation;
  readonly context: Context & Remarks;
  /** Gives the same evaluation anew. A result then keeps no Terms: those of a whole building fill the memory. */
  readonly again?: (() => Evaluation) | undefined;
}

/** Thrown through an element that rests on a refused one, whose own faults are reported already. */
class Upstream extends InputError {}

const longestChain = 200;

/** One job under one code. */
export class Run implements Surroundings {
  readonly catalogues: readonly Catalogue[];
  private readonly settled = new Map<JobElement, Assessment | InputError>();
  private readonly chain: JobElement[] = [];

  constructor(
    readonly job: Job,
    readonly profile: CodeProfile,
    private readonly settings: RunSettings = {},
  ) {
    const own = [...(job.head.catalogues ?? []), ...(settings.catalogues ?? [])];
    const loaded = cataloguesOf(job.library)(profile);
    this.catalogues = own.length > 0 ? [...own, ...loaded] : loaded;
  }

  /** A fresh context for an element, for work that does not go through its kind's `evaluate`. */
  contextOf(prepared: Prepared): Context & Remarks {
    return new Recorder(prepared, this);
  }

  /** Evaluates an element that has been read. Throws an `InputError`, with paths from the top of the job. */
  evaluate(prepared: Prepared): Assessment {
    const context = this.contextOf(prepared);
    const { kind } = prepared.source;
    this.chain.push(prepared.source);
    try {
      const evaluation = context.attempt(kind.type, () => kind.evaluate(prepared.element, context)) ?? { checks: [] };
      return { prepared, evaluation, context };
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Upstream) throw error;
      throw new InputError(error.issues.map((issue) => ({ ...issue, path: pathOf(prepared, issue.path) })));
    } finally {
      this.chain.pop();
    }
  }

  /** Reads and evaluates an element of the job, once. A refusal is returned, not thrown. */
  assess(source: JobElement): Assessment | InputError {
    let outcome = this.settled.get(source);
    if (!outcome) {
      const issues: Issue[] = [];
      const prepared = readForCode(this.job, source, this.profile, issues);
      const assessment = issues.length === 0 ? collecting(issues, () => this.evaluate(prepared)) : undefined;
      outcome = assessment ?? new InputError([...issues, ...this.furtherFaults(prepared, issues)]);
      this.settled.set(source, outcome);
    }
    return outcome;
  }

  /** Makes this what other elements see of its element: the one with the section that was chosen, say. */
  settle(assessment: Assessment): void {
    this.settled.set(assessment.prepared.source, assessment);
  }

  element(id: string, path: string): Evaluation {
    const source = this.job.byId.get(id);
    if (!source)
      throw new InputError(
        path,
        `found ${quote(id)}, which is no element of this job. ${advice(id, [...this.job.byId.keys()].slice(0, 50))}`,
      );
    const start = this.chain.indexOf(source);
    if (start >= 0) {
      const cycle = [...this.chain.slice(start), source].map((link) => link.id).join(' → ');
      throw new InputError(path, `makes a cycle: ${cycle}. An element cannot carry its own reaction.`);
    }
    if (this.chain.length > longestChain)
      throw new InputError(
        path,
        `is one of a chain of more than ${longestChain} elements. List the carried ones first.`,
      );
    const outcome = this.assess(source);
    if (outcome instanceof InputError) throw new Upstream(outcome.issues);
    return outcome.evaluation;
  }

  progress(task: string, done: number): void {
    this.settings.onProgress?.(task, done);
  }

  /** A refusal ends an evaluation, so the words that only a code can judge are tried one by one. */
  private furtherFaults(prepared: Prepared, found: readonly Issue[]): Issue[] {
    const { fields } = prepared.selection;
    const faults: Issue[] = [];
    for (const [key, value] of Object.entries(isRecord(fields) ? fields : {})) {
      if (typeof value !== 'string') continue;
      const context = this.contextOf(prepared);
      const issues: Issue[] = [];
      collecting(issues, () =>
        context.attempt(key, () =>
          key === 'material' ? context.material(value, undefined) : prepared.source.kind.probe?.(key, value, context),
        ),
      );
      const path = pathOf(prepared, key);
      const fault = issues.find((issue) => issue.path === key);
      if (fault && !found.some((issue) => issue.path === path)) faults.push({ path, message: fault.message });
    }
    return faults;
  }
}
