import { Command } from 'commander';
import { commaList, type OutputOptions, withResult } from '../../options.js';
import { type TableFlags, withTables } from '../../table-options.js';

export interface CompareOptions extends OutputOptions, TableFlags {
  readonly codes?: readonly string[];
}

const examples = `
Examples:
  timber compare floor.yaml
  timber compare floor.yaml --codes ec5:uk,ec5:de,nds
  timber compare floor.yaml --out comparison.html
  timber compare building.yaml --forces forces.csv`;

export function compareCommand(): Command {
  const command = new Command('compare')
    .description('check a job under several codes, side by side, and say why they differ')
    .option(
      '-c, --codes <codes>',
      "the first is the baseline; by default the job's codes, else ec5,nds,as1720,cib",
      commaList,
    );
  return withTables(withResult(command))
    .addHelpText('after', examples)
    .action(async (file: string, options: CompareOptions) => (await import('./run.js')).run(file, options));
}
