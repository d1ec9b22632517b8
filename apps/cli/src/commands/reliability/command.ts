import { Command, Option } from 'commander';
import { commaList, type OutputOptions } from '../../options.js';
import { numberFlag, withStudyOutput } from '../../study-options.js';

const loads = ['floor', 'storage', 'roof', 'snow', 'wind'] as const;

export interface ReliabilityOptions extends OutputOptions {
  readonly codes?: readonly string[];
  readonly load?: (typeof loads)[number];
  readonly share?: number;
  readonly selfWeightShare?: number;
  readonly cov?: number;
  readonly alpha?: number;
  readonly target?: number;
  readonly seed?: number;
}

const examples = `
Examples:
  timber reliability floor.yaml --codes ec5,nds,as1720
  timber reliability floor.yaml --codes ec5,ec5:uk --load snow --cov 0.2
  timber reliability floor.yaml --out reliability.html     with the curves`;

export function reliabilityCommand(): Command {
  const command = new Command('reliability')
    .description("find the notional reliability index that each code's design implies")
    .argument('<job>', 'a YAML or JSON job with beams or members; - reads standard input')
    .option('-c, --codes <codes>', 'by default as for compare', commaList)
    .addOption(
      new Option('--load <case>', "the variable load; by default the one that governs a beam's bending").choices(loads),
    )
    .option('--share <fraction>', "the variable share of the load; by default a beam's own", numberFlag)
    .option('--self-weight-share <fraction>', 'of the permanent load; by default 0.6', numberFlag)
    .option('--cov <V>', 'the scatter of the strength; by default 0.25, and 0.15 for glulam and LVL', numberFlag)
    .option(
      '--alpha <factor>',
      'the true duration factor; by default that of the load, such as 0.8 for floor',
      numberFlag,
    )
    .option('--target <beta>', 'for the calibration; by default 3.8', numberFlag)
    .option('--seed <number>', 'of the sampling; by default 1', numberFlag);
  return withStudyOutput(command)
    .addHelpText('after', examples)
    .action(async (file: string, options: ReliabilityOptions) => (await import('./run.js')).run(file, options));
}
