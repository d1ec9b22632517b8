import { Command, Option } from 'commander';
import { numberFlag, type TableFlags, withTestTable } from '../../study-options.js';

export interface CharacteristicOptions extends TableFlags {
  readonly column?: string;
  readonly by?: string;
  readonly unit?: string;
  readonly method?: string;
  readonly knownCov?: number;
  readonly confidence?: number;
  readonly factor?: 'exact' | 'table' | 'approximation';
  readonly declared?: number;
  readonly material?: string | true;
  readonly kind?: 'solid' | 'hardwood' | 'glulam' | 'lvl';
  readonly class?: 'softwood' | 'hardwood';
  readonly modulus?: string;
  readonly density?: string;
  readonly moisture?: string;
  readonly depth?: string;
  readonly span?: string;
  readonly shearSpan?: string;
  readonly globalModulus?: boolean;
  readonly wholePiece?: boolean;
}

const examples = `
Examples:
  timber characteristic tests.csv --column fm                      all methods, side by side
  timber characteristic tests.xlsx --column fm --by sawmill --method en14358-lognormal
  timber characteristic tests.csv --column fm --out tests.html     with a histogram and a probability plot
  timber characteristic tests.csv --column fm --material fm        as a material block for a job
  timber characteristic tests.csv --column fm --class softwood --modulus E --density density`;

export function characteristicCommand(): Command {
  const command = new Command('characteristic')
    .description('find a characteristic value, or a strength class, from test results')
    .option('-c, --column <name>', 'the column of results')
    .option('--by <name>', 'a column of groups, each evaluated on its own')
    .option('--unit <unit>', 'of a column that names none')
    .option('-m, --method <name>', 'such as en14358-lognormal; by default all')
    .option('--known-cov <V>', 'the coefficient of variation, where it is known beforehand', numberFlag)
    .option('--confidence <level>', 'of the Nordic and ASTM limits; by default 0.75', numberFlag)
    .addOption(
      new Option('--factor <kind>', 'the k of EN 14358; by default exact').choices(['exact', 'table', 'approximation']),
    )
    .option('--declared <value>', "the value that a lot must reach, in the column's unit; else exit 1", numberFlag)
    .option('--material [property]', 'write a material block for a job, with the result as fm, ft0, E, density, …')
    .addOption(
      new Option('--kind <kind>', 'of that material; by default solid').choices(['solid', 'hardwood', 'glulam', 'lvl']),
    );
  return withTestTable(command)
    .optionsGroup('A strength class by EN 384, where --column is the bending strength and --by the sub-sample:')
    .addOption(new Option('--class <wood>', 'find the class').choices(['softwood', 'hardwood']))
    .option('--modulus <name>', 'the column of moduli of elasticity')
    .option('--density <name>', 'the column of densities')
    .option('--moisture <name>', 'the column of moisture contents, in per cent')
    .option('--depth <name>', 'the column of depths')
    .option('--span <name>', 'the column of spans')
    .option('--shear-span <name>', 'the column of distances from a support to the nearer load')
    .option('--global-modulus', 'the modulus is the global one, not the local')
    .option('--whole-piece', 'the density is that of the whole softwood piece')
    .addHelpText('after', examples)
    .action(async (file: string, options: CharacteristicOptions) => (await import('./run.js')).run(file, options));
}
