import { printable } from '@timbercodes/report';
import { InputError, type Issue } from '@timbercodes/units';
import { exitStatus } from './exit-status.js';
import { clearProgress } from './progress.js';

/** Faults of one file. */
export class FileError extends Error {
  constructor(
    readonly file: string,
    readonly issues: readonly Issue[],
  ) {
    super(`${file} is refused`);
  }
}

/** Runs work on a file, and lays the input that it refuses at that file's door. */
export async function blaming<T>(
  file: string,
  work: () => T | Promise<T>,
  lineOf?: (path: string) => number | undefined,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const issues = error.issues.map((issue) => ({ ...issue, line: issue.line ?? lineOf?.(issue.path) }));
    throw new FileError(
      file === '-' ? '<stdin>' : file,
      issues.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    );
  }
}

const mostShown = 100;

/** Says what went wrong in one line for each fault, and sets the exit status. */
export function reportFailure(error: unknown): void {
  const refused = error instanceof FileError || error instanceof InputError;
  const file = error instanceof FileError ? error.file : 'timber';
  const lines = refused
    ? error.issues.map(({ line, path, message }) =>
        [line ? `${file}:${line}` : file, path, message].filter(Boolean).join(': '),
      )
    : [
        `timber: internal error: ${error instanceof Error ? error.message : String(error)}. Please report it with the job.`,
      ];
  if (lines.length > mostShown) lines.splice(mostShown, Infinity, `… and ${lines.length - mostShown} more faults.`);
  clearProgress();
  process.stderr.write(`${lines.map(printable).join('\n')}\n`);
  if (!refused && process.env['TIMBER_DEBUG']) console.error(error);
  process.exitCode = refused ? exitStatus.refused : exitStatus.defect;
}
