// Loaded for every run, so it imports no package.
import { type Command, Option } from 'commander';

export interface TableFlags {
  readonly forces?: string;
  readonly schedule?: string;
  readonly sheet?: string;
  readonly decimal?: 'point' | 'comma';
}

/** Adds the flags that give a job its forces and its members from tables. */
export function withTables(command: Command): Command {
  return command
    .option('--forces <table>', "a CSV or xlsx table of the members' forces; - reads standard input")
    .option('--schedule <table>', 'a CSV or xlsx table of further members, one to a row')
    .option('--sheet <name>', 'the one sheet of the --forces workbook to read')
    .addOption(new Option('--decimal <mark>', 'for a table whose numbers do not show it').choices(['point', 'comma']));
}

export const usesTables = ({ forces, schedule, sheet, decimal }: TableFlags): boolean =>
  (forces ?? schedule ?? sheet ?? decimal) !== undefined;
