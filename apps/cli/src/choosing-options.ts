// Flags that size, spans and sweep share. This file is loaded for every run, so it imports no package.
import { type Command, Option } from 'commander';
import { commaList } from './options.js';

export interface CodeFlags {
  readonly code?: string;
  readonly codes?: readonly string[];
}

export interface LimitFlags {
  readonly stock?: readonly string[];
  readonly breadth?: string;
  readonly minBreadth?: string;
  readonly maxBreadth?: string;
  readonly minDepth?: string;
  readonly maxDepth?: string;
}

/** `45x195 mm, 2x10` as a list; spaces stay within an entry. */
export const quantityList = (text: string, earlier: readonly string[] = []): string[] => [
  ...earlier,
  ...text.split(/[,;]/).map((entry) => entry.trim()),
];

export function withCodes(command: Command): Command {
  return command
    .addOption(new Option('-c, --code <code>', "in place of the job's code").conflicts('codes'))
    .option('--codes <codes>', 'several codes, side by side', commaList);
}

export function withLimits(command: Command): Command {
  return command
    .option('--stock <sizes>', 'europe, us, australia, or your own sizes, such as 45x195mm,45x220mm', quantityList)
    .option('--breadth <length>', 'only this breadth, such as 45mm')
    .option('--min-breadth <length>', 'the least breadth')
    .option('--max-breadth <length>', 'the greatest breadth')
    .option('--min-depth <length>', 'the least depth')
    .option('--max-depth <length>', 'the greatest depth');
}
