import type { Command } from 'commander';
import { calibrateCommand } from './commands/calibrate/command.js';
import { characteristicCommand } from './commands/characteristic/command.js';
import { checkCommand } from './commands/check/command.js';
import { codesCommand } from './commands/codes/command.js';
import { compareCommand } from './commands/compare/command.js';
import { initCommand } from './commands/init/command.js';
import { materialsCommand } from './commands/materials/command.js';
import { reliabilityCommand } from './commands/reliability/command.js';
import { schemaCommand } from './commands/schema/command.js';
import { sizeCommand } from './commands/size/command.js';
import { spansCommand } from './commands/spans/command.js';
import { sweepCommand } from './commands/sweep/command.js';

/** In the order of the help. Each loads its work only when it is run. */
export const commands: readonly (() => Command)[] = [
  checkCommand,
  compareCommand,
  sizeCommand,
  spansCommand,
  sweepCommand,
  characteristicCommand,
  calibrateCommand,
  reliabilityCommand,
  initCommand,
  codesCommand,
  materialsCommand,
  schemaCommand,
];
