import { library } from '@timbercodes/all';
import { spanTables } from '@timbercodes/profile/spans';
import { spansDocument, spansListing } from '@timbercodes/report/study';
import { codesOf, fromFlags, limited } from '../../choosing.js';
import { exitStatus } from '../../exit-status.js';
import { refuseOverwriting } from '../../files.js';
import { withJob } from '../../job-file.js';
import { deliverDocument, formatOf } from '../../output.js';
import { progressBar } from '../../progress.js';
import { formats, type SpansOptions } from './command.js';

export async function run(file: string, options: SpansOptions): Promise<void> {
  const format = formatOf(options, formats);
  refuseOverwriting(file, options.out);
  const { element, sections, spacings, step, units } = options;
  const flags = { element, sections, spacings, step };
  const settings = { ...flags, ...codesOf(options), units, onProgress: progressBar() };
  await withJob(file, async (job) => {
    const tables = fromFlags(Object.keys(flags), () => spanTables(limited(job, options), library, settings));
    const document = spansDocument(tables, { job });
    process.exitCode = exitStatus[tables.status];
    const shown = format === 'csv' ? { ...document, blocks: [spansListing(tables)] } : document;
    await deliverDocument(shown, tables, format, options);
  });
}
