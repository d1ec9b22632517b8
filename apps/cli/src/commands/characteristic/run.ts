import { InputError } from '@timbercodes/units';
import { formatOf } from '../../output.js';
import { studyFormats } from '../../study-options.js';
import { namingFlags } from '../../study.js';
import type { CharacteristicOptions } from './command.js';
import { deliverClass } from './strength-class.js';
import { deliverValues } from './values.js';

const flags = {
  column: '--column',
  unit: '--unit',
  method: '--method',
  knownCov: '--known-cov',
  confidence: '--confidence',
  factor: '--factor',
  declared: '--declared',
  property: '--material',
  wholePiece: '--whole-piece',
};

export async function run(file: string, options: CharacteristicOptions): Promise<void> {
  // A material block is YAML, whatever the file is called.
  const isBlock = options.material !== undefined && /\.ya?ml$/i.test(options.out ?? '');
  const format = formatOf(isBlock ? { format: options.format } : options, studyFormats);
  if (options.material !== undefined && format !== 'text' && format !== 'json') {
    throw new InputError(
      '--material',
      `is written as YAML or JSON, not as ${format}. Make the report in a run of its own.`,
    );
  }
  await namingFlags(flags, () => (options.class ? deliverClass : deliverValues)(file, format, options));
}
