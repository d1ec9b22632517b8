import { Command } from 'commander';
import { type CodeFlags, type LimitFlags, withCodes, withLimits } from '../../choosing-options.js';
import { type OutputOptions, withResult } from '../../options.js';

export interface SizeOptions extends OutputOptions, CodeFlags, LimitFlags {
  readonly runnersUp?: string;
}

const examples = `
Examples:
  timber size floor.yaml
  timber size floor.yaml --codes ec5,nds,as1720
  timber size floor.yaml --max-depth 200mm --out floor.html`;

export function sizeCommand(): Command {
  const command = new Command('size').description('choose the lightest stock size that passes');
  return withResult(withLimits(withCodes(command)))
    .option('--runners-up <count>', 'how many heavier sizes that pass are listed; 3 by default')
    .addHelpText('after', examples)
    .action(async (file: string, options: SizeOptions) => (await import('./run.js')).run(file, options));
}
