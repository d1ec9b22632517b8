import { Command } from 'commander';
import { type OutputOptions, withResult } from '../../options.js';
import { type TableFlags, withTables } from '../../table-options.js';

export interface CheckOptions extends OutputOptions, TableFlags {
  readonly code?: string;
}

const examples = `
Examples:
  timber check floor.yaml
  timber check floor.yaml --code nds:lrfd --steps
  timber check floor.yaml --out floor.html
  timber check building.yaml --forces forces.csv`;

export function checkCommand(): Command {
  const command = new Command('check')
    .description('check a job under one code')
    .option('-c, --code <code>', "in place of the job's code");
  return withTables(withResult(command))
    .addHelpText('after', examples)
    .action(async (file: string, options: CheckOptions) => (await import('./run.js')).run(file, options));
}
