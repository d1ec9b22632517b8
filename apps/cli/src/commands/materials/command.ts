import { Command } from 'commander';
import { type Format, type OutputOptions, withOutput } from '../../options.js';

export const formats: readonly Format[] = ['text', 'json', 'html', 'md'];

export function materialsCommand(): Command {
  return withOutput(
    new Command('materials')
      .description('list the grades of one code, or of all')
      .argument('[code]', "a code, or the start of a grade's name, such as GL24"),
    formats,
  ).action(async (code: string | undefined, options: OutputOptions) => (await import('./run.js')).run(code, options));
}
