import { Command, Option } from 'commander';
import { numberFlag, type TableFlags, withTestTable } from '../../study-options.js';

export interface CalibrateOptions extends TableFlags {
  readonly measured?: string;
  readonly predicted?: string;
  readonly name?: string;
  readonly basicCov?: readonly number[];
  readonly model?: 'i-beam';
}

const examples = `
Examples:
  timber calibrate tests.csv                                   columns named measured and predicted
  timber calibrate tests.xlsx --measured Fu --predicted model --name size
  timber calibrate tests.csv --basic-cov 0.05 --basic-cov 0.03
  timber calibrate i-beam.csv --model i-beam --out i-beam.html

A row with a prediction and no result is a size that was not tested; it gets a capacity.`;

export function calibrateCommand(): Command {
  const command = new Command('calibrate')
    .description("calibrate a model's predictions on tests, by the Nordtest guide and EN 1990 D8")
    .option('--measured <name>', 'the column of test results; by default measured')
    .option('--predicted <name>', "the column of the model's predictions; by default predicted")
    .option('--name <name>', 'a column that names each size; by default name, if there is one')
    .option(
      '--basic-cov <V>',
      'the scatter of a basic variable, for EN 1990 D8; give it once for each',
      (text: string, earlier: readonly number[] = []) => [...earlier, numberFlag(text)],
    )
    .addOption(
      new Option(
        '--model <model>',
        "predict with the guide's I-beam model, from columns beam, mode, b, h, bw, hw, hb, Fu",
      ).choices(['i-beam']),
    );
  return withTestTable(command)
    .addHelpText('after', examples)
    .action(async (file: string, options: CalibrateOptions) => (await import('./run.js')).run(file, options));
}
