// Flags that several commands share. This file is loaded for every run, so it imports no package.
import { type Command, Option } from 'commander';

export type Format = 'text' | 'json' | 'html' | 'md' | 'csv' | 'xlsx' | 'svg';

export interface OutputOptions {
  readonly format?: Format;
  readonly out?: string;
  readonly units?: 'si' | 'us';
  readonly steps?: boolean;
}

export const resultFormats: readonly Format[] = ['text', 'json', 'html', 'md', 'csv', 'xlsx'];

/** Adds --format, --out and --units. */
export function withOutput(command: Command, formats: readonly Format[]): Command {
  return command
    .addOption(new Option('-f, --format <format>', 'by default text, or that of the --out file').choices(formats))
    .option('-o, --out <file>', 'write to this file; its extension picks the format')
    .addOption(new Option('-u, --units <units>', "display units; by default the code's").choices(['si', 'us']));
}

/** Adds the job argument and the flags of a command that gives a result. */
export function withResult(command: Command): Command {
  return withOutput(
    command.argument('<job>', 'a YAML or JSON job, or an HTML sheet; - reads standard input'),
    resultFormats,
  ).option('-s, --steps', 'add the full calculation to the text');
}

/** `ec5,nds` as a list. */
export const commaList = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(/[\s,]+/).filter(Boolean),
];
