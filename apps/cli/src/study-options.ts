// Flags of the commands that study tests or reliability. This file is loaded for every run, so it imports no package.
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Format, type OutputOptions, withOutput } from './options.js';

export interface TableFlags extends OutputOptions {
  readonly sheet?: string;
  readonly decimal?: 'point' | 'comma';
}

export const studyFormats: readonly Format[] = ['text', 'json', 'html', 'md'];

export const withStudyOutput = (command: Command): Command =>
  withOutput(command, studyFormats).option('-s, --steps', 'add the calculations to the text');

/** Adds the table argument, the flags for reading it, and those for the output. */
export function withTestTable(command: Command): Command {
  return withStudyOutput(
    command
      .argument('<table>', 'a CSV or xlsx table; - reads standard input')
      .option('--sheet <name>', 'the sheet of a workbook')
      .addOption(new Option('--decimal <mark>', 'where the numbers do not show it').choices(['point', 'comma'])),
  );
}

/** `0.15`, `0,15` or `15%`. Not `1,500`, which has two readings. */
export function numberFlag(text: string): number {
  const [, numeral, percent] = /^\s*([-+]?(?:\d+[.,]?\d*|[.,]\d+))\s*(%?)\s*$/.exec(text) ?? [];
  if (!numeral || /^[1-9]\d*,\d{3}$/.test(numeral))
    throw new InvalidArgumentError('Give a plain number, such as 0.15 or 24.');
  return Number(`${numeral.replace(',', '.')}${percent && 'e-2'}`);
}
