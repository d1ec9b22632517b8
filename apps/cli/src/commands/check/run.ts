import { library } from '@timbercodes/all';
import { checkJob, findProfile } from '@timbercodes/profile';
import { deliverJobResult } from '../../job-result.js';
import { usesTables } from '../../table-options.js';
import type { CheckOptions } from './command.js';

export async function run(file: string, options: CheckOptions): Promise<void> {
  const code = options.code === undefined ? undefined : findProfile(library, options.code, '--code');
  await deliverJobResult(file, options, async (job, settings) => {
    if (!usesTables(options)) return checkJob(job, library, { ...settings, code });
    const { checkForces, withTableFiles } = await import('../../table-files.js');
    return withTableFiles(file, options, settings.onProgress, (tables) =>
      checkForces(job, library, tables, { ...settings, code }),
    );
  });
}
