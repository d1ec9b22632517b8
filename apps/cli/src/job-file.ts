import { inputLimits, loadJob } from '@timbercodes/input';
import { readBytes } from './files.js';
import { blaming } from './refusal.js';

/** Reads a job file and runs work on it. What the work refuses is reported at its line of that file. */
export async function withJob<T>(file: string, work: (job: unknown) => T | Promise<T>): Promise<T> {
  const bytes = await readBytes(file, inputLimits.jobBytes);
  const job = await blaming(file, () => loadJob(bytes));
  return blaming(
    file,
    () => work(job.data),
    (path) => job.lineOf(path),
  );
}
