import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { commands } from './commands.js';
import { exitStatus } from './exit-status.js';

const examples = `
Examples:
  timber init beam --out floor.yaml       write a job to start from
  timber check floor.yaml --code ec5:uk   check it under one code
  timber compare floor.yaml               and under four, side by side
  timber check floor.yaml --out floor.html

Exit status: 0 all pass, 1 something fails or is incomplete, 2 the input is refused.`;

/** Runs the command on the arguments of a process, and sets its exit status. */
export async function run(argv: readonly string[]): Promise<void> {
  // A reader that has seen enough, such as head, is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.stderr.write(`timber: cannot write the output (${error.code})\n`);
    process.exit(error.code === 'EPIPE' ? process.exitCode : exitStatus.refused);
  });

  const program = new Command('timber')
    .description('Checks timber structures to Eurocode 5, the NDS, AS 1720.1, the CIB code and older national codes.')
    .version(version)
    .addHelpText('after', examples)
    .showSuggestionAfterError()
    .exitOverride();
  for (const command of commands) program.addCommand(command().copyInheritedSettings(program));

  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : exitStatus.refused;
    else (await import('./refusal.js')).reportFailure(error);
  }
}
