import { Command, Option } from 'commander';
import { type CodeFlags, withCodes } from '../../choosing-options.js';
import { type Format, type OutputOptions, withOutput } from '../../options.js';

export interface SweepOptions extends OutputOptions, CodeFlags {
  readonly vary: string;
  readonly points?: string;
  readonly element?: string;
  readonly show?: 'utilisation' | 'capacity';
  readonly check?: string;
}

export const formats: readonly Format[] = ['text', 'json', 'html', 'md', 'csv', 'svg'];

const examples = `
Examples:
  timber sweep floor.yaml --vary spans=3m..6m --codes ec5,nds,as1720
  timber sweep post.yaml --vary length.y,length.z=1m..6m --show capacity --out curves.svg
  timber sweep mezzanine.yaml --vary "joist.loads[1].area=1kPa..5kPa" --element post`;

export function sweepCommand(): Command {
  const command = new Command('sweep')
    .description('show utilisation or capacity against one input')
    .argument('<job>', 'a YAML or JSON job; - reads standard input')
    .requiredOption('--vary <field=from..to>', 'the input and its range, such as section.h=150mm..300mm')
    .option('--points <count>', 'at equal intervals; by default round values, about twenty')
    .option('-e, --element <id>', 'the element shown; by default the one that is varied')
    .addOption(new Option('--show <what>', 'utilisation by default').choices(['utilisation', 'capacity']))
    .option('--check <id>', 'one check, such as bending; by default the governing one');
  return withOutput(withCodes(command), formats)
    .addHelpText('after', examples)
    .action(async (file: string, options: SweepOptions) => (await import('./run.js')).run(file, options));
}
