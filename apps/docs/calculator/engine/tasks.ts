import { InputError, type Issue } from '@timbercodes/units';
import { calculate } from './calculate.js';
import { opened, sheet, spreadsheet } from './files.js';
import { findSizes, plot } from './studies.js';
import { characteristic, testChoices } from './test-results.js';
import { vocabulary } from './vocabulary.js';

const tasks = { vocabulary, calculate, findSizes, plot, opened, sheet, spreadsheet, testChoices, characteristic };

export type Tasks = typeof tasks;

export type Answer<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly value?: undefined; readonly issues: readonly Issue[] };

/** Runs a task. A refusal, or a fault of the program, comes back as issues. */
export function perform(name: keyof Tasks, args: unknown[]): Answer<unknown> {
  try {
    return { value: (tasks[name] as (...args: unknown[]) => unknown)(...args) };
  } catch (error) {
    if (error instanceof InputError) return { issues: error.issues };
    return {
      issues: [{ path: '', message: `The program has a fault; please report it with this job. ${String(error)}` }],
    };
  }
}
