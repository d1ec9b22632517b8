import { library } from '@timbercodes/all';
import { field, readField } from '@timbercodes/profile';
import { sizedJob, sizeJob } from '@timbercodes/profile/size';
import { codesOf, limited } from '../../choosing.js';
import { refuseOverwriting } from '../../files.js';
import { withJob } from '../../job-file.js';
import { resultFormats } from '../../options.js';
import { deliverResult, formatOf, needsExhibits } from '../../output.js';
import { progressBar } from '../../progress.js';
import type { SizeOptions } from './command.js';

export async function run(file: string, options: SizeOptions): Promise<void> {
  const format = formatOf(options, resultFormats);
  refuseOverwriting(file, options.out);
  const count = field.optional(field.number({ min: 0, max: 100, whole: true }));
  const runnersUp = readField(count, options.runnersUp, ['--runners-up']);
  const settings = { ...codesOf(options), runnersUp, exhibits: needsExhibits(format), onProgress: progressBar() };
  await withJob(file, async (written) => {
    const job = limited(written, options);
    const result = sizeJob(job, library, settings);
    await deliverResult(result, sizedJob(job, result), format, options);
  });
}
