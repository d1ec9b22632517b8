import { library } from '@timbercodes/all';
import { field, readField } from '@timbercodes/profile';
import { sweepJob } from '@timbercodes/profile/sweep';
import { sweepDocument } from '@timbercodes/report/study';
import { codesOf, fromFlags } from '../../choosing.js';
import { exitStatus } from '../../exit-status.js';
import { refuseOverwriting } from '../../files.js';
import { withJob } from '../../job-file.js';
import { deliverDocument, formatOf } from '../../output.js';
import { progressBar } from '../../progress.js';
import { formats, type SweepOptions } from './command.js';

export async function run(file: string, options: SweepOptions): Promise<void> {
  const format = formatOf(options, formats);
  refuseOverwriting(file, options.out);
  const points = readField(field.optional(field.number({ whole: true })), options.points, ['--points']);
  const settings = {
    vary: options.vary,
    element: options.element,
    points,
    ...codesOf(options),
    onProgress: progressBar(),
  };
  await withJob(file, async (job) => {
    const sweep = fromFlags(['vary', 'points', 'element'], () => sweepJob(job, library, settings));
    const document = fromFlags(['show', 'check'], () => sweepDocument(sweep, options));
    // A curve is meant to cross the limit, so only what was not checked counts against it.
    if (sweep.series.some(({ notChecked }) => notChecked.length > 0)) process.exitCode = exitStatus.incomplete;
    await deliverDocument(document, sweep, format, options);
  });
}
