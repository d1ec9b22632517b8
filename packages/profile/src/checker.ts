import { InputError } from '@timbercodes/units';
import { checkJob, type CheckSettings } from './check.js';
import type { CodeProfile, Coverage, ElementKind } from './contract.js';
import { isRecord } from './is-record.js';
import type { JobHead } from './job.js';
import type { Library } from './library.js';
import type { WrittenMaterial } from './material-field.js';
import { once } from './once.js';
import { prepareCheck, type PreparedCheck } from './repeated.js';
import type { ElementResult, JobResult } from './result.js';
import type { WrittenElement, WrittenSizing } from './written.js';

/** A job as a program writes it. */
export interface WrittenJob<Element> extends Omit<JobHead, 'catalogues'> {
  readonly catalogues?: readonly {
    readonly title: string;
    readonly basis: string;
    readonly grades: readonly WrittenMaterial[];
  }[];
  /** Options for every element. */
  readonly options?: object;
  /** Limits on the sizes of every element. */
  readonly sizing?: WrittenSizing;
  readonly elements: readonly (Element & { readonly id: string })[];
}

/** Checks one element, or a whole job. Throws an `InputError` with all the faults of its input. */
export interface Check<Element> {
  (element: Element & { readonly code?: string }, settings?: CheckSettings): ElementResult;
  (job: WrittenJob<Element>, settings?: CheckSettings): JobResult;
  /** Reads an element once, for a loop that checks it many times. */
  prepare(element: Element & { readonly code?: string }, settings?: CheckSettings): PreparedCheck;
}

const fromElement = <T extends { readonly path: string }>(note: T): T => ({
  ...note,
  path: note.path.replace(/^elements\[0\]\.?/, ''),
});

function asElementResult(result: ElementResult): ElementResult {
  for (const list of ['notChecked', 'warnings', 'assumptions'] as const) result[list] = result[list].map(fromElement);
  return result;
}

/** Runs work on a job of this one element. Paths in what it refuses start from the element. */
function asJob<T>(element: unknown, work: (job: object) => T): T {
  const { code, ...fields } = isRecord(element) ? element : {};
  try {
    return work({ code, elements: [{ ...fields, id: fields['id'] ?? fields['type'] ?? 'element' }] });
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.issues.map(fromElement)) : error;
  }
}

/** The `check` of a package. Its library is made at the first call, so that importing costs nothing. */
export function checker<Element>(makeLibrary: () => Library): Check<Element> {
  const library = once(makeLibrary);
  function check(input: unknown, settings?: CheckSettings): ElementResult | JobResult {
    if (!isRecord(input) || Object.keys(input).some((key) => key.toLowerCase() === 'elements'))
      return checkJob(input, library(), settings);
    return asJob(input, (job) => asElementResult(checkJob(job, library(), settings).results[0] as ElementResult));
  }
  const prepare = (element: unknown, settings: CheckSettings = {}): PreparedCheck =>
    asJob(element, (job) => prepareCheck(job, library(), settings, asElementResult));
  return Object.assign(check, { prepare }) as Check<Element>;
}

/** The `check` of one kind of element under one code. */
export type KindCheck<Type extends string, Element, Options> = Check<WrittenElement<Type, Element, Options>>;

/** The `check` of a code's subpath: each of its profiles, with only the rules that one kind asks for. */
export function kindChecker<Element, Variant>(
  kind: ElementKind,
  profilesOf: (coverageOf: (variant: Variant) => Coverage[]) => CodeProfile[],
  rules: readonly ((variant: NoInfer<Variant>) => Coverage)[],
): Check<Element> {
  const coverageOf = (variant: Variant): Coverage[] => rules.map((rulesOf) => rulesOf(variant));
  return checker(() => ({ profiles: profilesOf(coverageOf), kinds: [kind], partial: true }));
}
