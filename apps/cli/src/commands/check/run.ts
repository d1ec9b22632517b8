import { library } from '@timbercodes/all';
import { checkJob, findProfile } from '@timbercodes/profile';
import { deliverJobResult } from '../../job-result.js';
import type { CheckOptions } from './command.js';

export async function run(file: string, options: CheckOptions): Promise<void> {
  const code = options.code === undefined ? undefined : findProfile(library, options.code, '--code');
  await deliverJobResult(file, options, (job, settings) => checkJob(job, library, { ...settings, code }));
}
