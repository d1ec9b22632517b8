import { Command } from 'commander';
import { type OutputOptions, withResult } from '../../options.js';

export interface CheckOptions extends OutputOptions {
  readonly code?: string;
}

const examples = `
Examples:
  timber check floor.yaml
  timber check floor.yaml --code nds:lrfd --steps
  timber check floor.yaml --out floor.html`;

export function checkCommand(): Command {
  return withResult(
    new Command('check')
      .description('check a job under one code')
      .option('-c, --code <code>', "in place of the job's code"),
  )
    .addHelpText('after', examples)
    .action(async (file: string, options: CheckOptions) => (await import('./run.js')).run(file, options));
}
