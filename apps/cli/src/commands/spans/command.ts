import { Command } from 'commander';
import { type CodeFlags, type LimitFlags, quantityList, withCodes, withLimits } from '../../choosing-options.js';
import { type Format, type OutputOptions, withOutput } from '../../options.js';

export interface SpansOptions extends OutputOptions, CodeFlags, LimitFlags {
  readonly element?: string;
  readonly sections?: readonly string[];
  readonly spacings?: readonly string[];
  readonly step?: string;
}

export const formats: readonly Format[] = ['text', 'json', 'html', 'md', 'csv'];

const examples = `
Examples:
  timber spans joist.yaml
  timber spans joist.yaml --sections 2x8,2x10,2x12 --spacings 12in,16in,24in --code nds
  timber spans joist.yaml --codes ec5,ec5:uk --out spans.html`;

export function spansCommand(): Command {
  const command = new Command('spans')
    .description('make a span table, sections by spacings, with a beam as its template')
    .argument('<job>', 'a YAML or JSON job; - reads standard input')
    .option('-e, --element <id>', 'the template; by default every beam')
    .option('--sections <sizes>', "the rows; by default the stock sizes of the template's breadth", quantityList)
    .option('--spacings <lengths>', 'the columns, such as 400mm,600mm', quantityList)
    .option('--step <length>', 'round spans down to a multiple of this; by default 10mm, or 1in');
  return withOutput(withLimits(withCodes(command)), formats)
    .addHelpText('after', examples)
    .action(async (file: string, options: SpansOptions) => (await import('./run.js')).run(file, options));
}
