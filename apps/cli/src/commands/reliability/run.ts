import { library } from '@timbercodes/all';
import { reliability } from '@timbercodes/all/reliability';
import { findProfile } from '@timbercodes/profile';
import { reliabilityDocument } from '@timbercodes/report/statistics';
import { exitStatus } from '../../exit-status.js';
import { refuseOverwriting } from '../../files.js';
import { withJob } from '../../job-file.js';
import { deliverDocument, formatOf } from '../../output.js';
import { studyFormats } from '../../study-options.js';
import { namingFlags, showsSteps } from '../../study.js';
import type { ReliabilityOptions } from './command.js';

const flags = {
  variableShare: '--share',
  selfWeightShare: '--self-weight-share',
  strengthCov: '--cov',
  trueDuration: '--alpha',
  target: '--target',
  seed: '--seed',
};

export async function run(file: string, options: ReliabilityOptions): Promise<void> {
  const format = formatOf(options, studyFormats);
  refuseOverwriting(file, options.out);
  const { load, share: variableShare, selfWeightShare, cov: strengthCov, alpha: trueDuration, target, seed } = options;
  const codes = options.codes?.map((code) => findProfile(library, code, '--codes'));
  const settings = { codes, load, variableShare, selfWeightShare, strengthCov, trueDuration, target, seed };
  const result = await namingFlags(flags, () => withJob(file, (job) => reliability(job, settings)));
  if (result.notChecked.length > 0) process.exitCode = exitStatus.incomplete;
  await deliverDocument(reliabilityDocument(result, showsSteps(format, options)), result, format, options);
}
