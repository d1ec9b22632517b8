import { library } from '@timbercodes/all';
import { compareJob, findProfile } from '@timbercodes/profile';
import { deliverJobResult } from '../../job-result.js';
import { usesTables } from '../../table-options.js';
import type { CompareOptions } from './command.js';

export async function run(file: string, options: CompareOptions): Promise<void> {
  const codes = options.codes?.map((code) => findProfile(library, code, '--codes'));
  await deliverJobResult(file, options, async (job, settings) => {
    if (!usesTables(options)) return compareJob(job, library, { ...settings, codes });
    const { compareForces, withTableFiles } = await import('../../table-files.js');
    return withTableFiles(file, options, settings.onProgress, (tables) =>
      compareForces(job, library, tables, { ...settings, codes }),
    );
  });
}
