import type { CheckSettings, JobResult } from '@timbercodes/profile';
import { refuseOverwriting } from './files.js';
import { withJob } from './job-file.js';
import { type OutputOptions, resultFormats } from './options.js';
import { deliverResult, formatOf, needsExhibits } from './output.js';
import { progressBar } from './progress.js';

/** The way of every command that gives a result: read the job, work on it, and write the result in the format asked for. */
export async function deliverJobResult(
  file: string,
  options: OutputOptions,
  work: (job: unknown, settings: Pick<CheckSettings, 'exhibits' | 'onProgress'>) => JobResult | Promise<JobResult>,
): Promise<void> {
  const format = formatOf(options, resultFormats);
  refuseOverwriting(file, options.out);
  const settings = { exhibits: needsExhibits(format), onProgress: progressBar() };
  await withJob(file, async (job) => deliverResult(await work(job, settings), job, format, options));
}
