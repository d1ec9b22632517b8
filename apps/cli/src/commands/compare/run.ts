import { library } from '@timbercodes/all';
import { compareJob, findProfile } from '@timbercodes/profile';
import { deliverJobResult } from '../../job-result.js';
import type { CompareOptions } from './command.js';

export async function run(file: string, options: CompareOptions): Promise<void> {
  const codes = options.codes?.map((code) => findProfile(library, code, '--codes'));
  await deliverJobResult(file, options, (job, settings) => compareJob(job, library, { ...settings, codes }));
}
