import { Command } from 'commander';
import { type Format, type OutputOptions, withOutput } from '../../options.js';

export const formats: readonly Format[] = ['text', 'json', 'md', 'csv'];

export function codesCommand(): Command {
  return withOutput(
    new Command('codes').description("list the design codes, or one code's options and factors").argument('[code]'),
    formats,
  ).action(async (code: string | undefined, options: OutputOptions) => (await import('./run.js')).run(code, options));
}
