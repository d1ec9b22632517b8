import { inputLimits } from '@timbercodes/input';
import { readTable, type Table } from '@timbercodes/input/table';
import type { Remark } from '@timbercodes/statistics/characteristic';
import { InputError, quote } from '@timbercodes/units';
import { readBytes, refuseOverwriting } from './files.js';
import type { Format, OutputOptions } from './options.js';
import { blaming, FileError } from './refusal.js';
import type { TableFlags } from './study-options.js';

/** Runs work, and lays a setting that it refuses at the door of the flag that gave it. */
export async function namingFlags<T>(flags: Readonly<Record<string, string>>, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const [issue] = error instanceof FileError || error instanceof InputError ? error.issues : [];
    if (!issue || !Object.hasOwn(flags, issue.path)) throw error;
    throw new InputError(flags[issue.path] as string, issue.message);
  }
}

/** Reads a table of tests and runs work on it. `expect` names columns that it may have. */
export async function withTestsIn<T>(
  file: string,
  options: TableFlags,
  expect: readonly (string | undefined)[],
  work: (table: Table) => T,
): Promise<T> {
  refuseOverwriting(file, options.out);
  const bytes = await readBytes(file, inputLimits.xlsxBytes);
  return blaming(file, () => {
    if (bytes.length > inputLimits.xlsxBytes)
      throw new InputError('', 'is too large for a table of tests; keep only the columns and rows that are needed');
    const decimal = options.decimal && (options.decimal === 'comma' ? ',' : '.');
    return work(
      readTable(bytes, { expect: expect.filter((name) => name !== undefined), sheet: options.sheet, decimal }),
    );
  });
}

/** A study with what there is to say of how its table was read. */
export function withReading<Study extends { readonly warnings: Remark[] }>(
  study: Study,
  { sheet, otherSheets }: Table,
): Study {
  if (otherSheets.length === 0) return study;
  const message = `Only the sheet ${quote(sheet)} was read, and not ${otherSheets.map(quote).join(', ')}. Choose with --sheet.`;
  return { ...study, warnings: [{ id: 'other-sheets', message }, ...study.warnings] };
}

export const skippedRows = (skipped: number): Remark[] =>
  skipped > 0 ? [{ id: 'empty-rows', message: `Rows without numbers were skipped: ${skipped}.` }] : [];

/** A sheet has the calculations; the terminal has them on request. */
export const showsSteps = (format: Format, { steps }: OutputOptions): { steps: boolean } => ({
  steps: format !== 'text' || !!steps,
});

/** Refuses the first of these flags that was given. */
export function refuseFlags<Options extends object>(
  options: Options,
  names: readonly (keyof Options & string)[],
  why: string,
): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new InputError(`--${given.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`, why);
}
