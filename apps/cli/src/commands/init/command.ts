import { Command } from 'commander';

export function initCommand(): Command {
  return new Command('init')
    .description('write a commented job to start from')
    .argument('[kind]', 'the kind of element; left out, the kinds are listed')
    .option('-o, --out <file>', 'write to this new file, in place of standard output')
    .addHelpText('after', '\nExamples:\n  timber init beam --out floor.yaml\n  timber init joint | timber check -')
    .action(async (kind: string | undefined, options: { out?: string }) =>
      (await import('./run.js')).run(kind, options),
    );
}
