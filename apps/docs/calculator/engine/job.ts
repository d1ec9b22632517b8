import { library } from '@timbercodes/all';
import { checkForces, compareForces } from '@timbercodes/forces';
import { type JobFile, readJob } from '@timbercodes/input';
import { type JobResult, openJob } from '@timbercodes/profile';
import { InputError, type Issue, type UnitSystem } from '@timbercodes/units';

export interface AttachedTable {
  readonly name: string;
  readonly source: Uint8Array;
}

/** What the user has put in. */
export interface Work {
  readonly text: string;
  readonly tables: { readonly forces?: AttachedTable; readonly schedule?: AttachedTable };
  readonly units?: UnitSystem;
}

export const atLines = (issues: readonly Issue[], file: JobFile): Issue[] =>
  issues.map(({ path, message, line }) => ({ path, message, line: line ?? file.lineOf(path) }));

/** Reads the job and works on it. What is refused gets its line. */
export function withJob<T>({ text }: Work, work: (file: JobFile) => T): T {
  const file = readJob(text);
  try {
    return work(file);
  } catch (error) {
    throw error instanceof InputError ? new InputError(atLines(error.issues, file)) : error;
  }
}

/** The job's `codes`, else its `code`, else those that a comparison takes. Nothing if it has one `code`. */
export function comparedCodes(job: unknown): readonly string[] | undefined {
  const { code, codes } = openJob(job, library).head;
  return codes ?? (code === undefined ? library.defaultCodes : undefined);
}

/** What `timber compare` gives for a job with `codes`, and `timber check` for one with a `code` alone. */
export const resultOf = (job: unknown, { tables }: Work): JobResult =>
  (comparedCodes(job) ? compareForces : checkForces)(job, library, tables, { exhibits: true });
