import { InputError } from '@timbercodes/units';
import { checkJob, type CheckSettings } from './check.js';
import type { JobHead } from './job.js';
import type { Library } from './library.js';
import type { WrittenMaterial } from './material-field.js';
import type { ElementResult, JobResult } from './result.js';
import { isRecord } from './words.js';

/** A job as a program writes it. */
export interface WrittenJob<Element> extends Omit<JobHead, 'catalogues'> {
  readonly catalogues?: readonly {
    readonly title: string;
    readonly basis: string;
    readonly grades: readonly WrittenMaterial[];
  }[];
  /** Options for every element. */
  readonly options?: object;
  readonly elements: readonly (Element & { readonly id: string })[];
}

/** Checks one element, or a whole job. Throws an `InputError` with all the faults of its input. */
export interface Check<Element> {
  (element: Element, settings?: CheckSettings): ElementResult;
  (job: WrittenJob<Element>, settings?: CheckSettings): JobResult;
}

const fromElement = <T extends { readonly path: string }>(note: T): T => ({
  ...note,
  path: note.path.replace(/^elements\[0\]\.?/, ''),
});

function checkElement(element: Record<string, unknown>, library: Library, settings?: CheckSettings): ElementResult {
  const { code, ...fields } = element;
  try {
    const job = { code, elements: [{ ...fields, id: fields['id'] ?? fields['type'] ?? 'element' }] };
    const result = checkJob(job, library, settings).results[0] as ElementResult;
    for (const list of ['notChecked', 'warnings', 'assumptions'] as const) result[list] = result[list].map(fromElement);
    return result;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.issues.map(fromElement)) : error;
  }
}

/** The `check` of a package. Its library is made at the first call, so that importing costs nothing. */
export function checker<Element>(makeLibrary: () => Library): Check<Element> {
  let library: Library | undefined;
  return ((input: unknown, settings?: CheckSettings) => {
    library ??= makeLibrary();
    const single = isRecord(input) && !Object.keys(input).some((key) => key.toLowerCase() === 'elements');
    return single ? checkElement(input, library, settings) : checkJob(input, library, settings);
  }) as Check<Element>;
}
