import { formatPath, InputError, nearestName } from '@timbercodes/units';
import type { LoadCase, LoadType } from './rules.js';

export const loadTypes: readonly LoadType[] = ['dead', 'floor', 'storage', 'roof', 'snow', 'wind'];

/** An entry of `loadCases`: a case of the user's own, or a change to a standard one. */
export interface LoadCaseDefinition {
  readonly type?: LoadType;
  readonly duration?: string;
  readonly psi0?: number;
  readonly psi1?: number;
  readonly psi2?: number;
  /** Cases with the same word here never act together. */
  readonly exclusive?: string;
  /** Whether it is placed span by span. By default `floor`, `storage` and `roof` are. */
  readonly patterned?: boolean;
}

export type LoadCaseDefinitions = Readonly<Record<string, LoadCaseDefinition>>;

/** A load case, with what the element needs to know of it besides what a code does. */
export interface ActingCase extends LoadCase {
  readonly exclusive?: string;
  readonly patterned: boolean;
}

export const definitionOf = (
  name: string,
  definitions: LoadCaseDefinitions | undefined,
): LoadCaseDefinition | undefined => (definitions && Object.hasOwn(definitions, name) ? definitions[name] : undefined);

/** The case that a name at `path` stands for: the exact spelling, else the only one in another letter case. */
export function loadCaseOf(typed: string, definitions: LoadCaseDefinitions | undefined, path: string): ActingCase {
  const name = definitionOf(typed, definitions) || standardType(typed) ? typed : respelt(typed, definitions, path);
  const definition = definitionOf(name, definitions);
  const standard = standardType(name);
  const type = definition?.type ?? standard;
  if (!type || (standard && type !== standard)) {
    throw new InputError(
      formatPath(['loadCases', name, 'type']),
      standard
        ? `The standard case "${name}" cannot be of type ${type}. Give your case another name.`
        : `Say which standard case "${name}" behaves as: ${loadTypes.join(', ')}.`,
    );
  }
  const patterned = definition?.patterned ?? (type === 'floor' || type === 'storage' || type === 'roof');
  return { ...definition, name, type, patterned, concentrated: false };
}

const standardType = (name: string): LoadType | undefined => loadTypes.find((type) => type === name);

function respelt(typed: string, definitions: LoadCaseDefinitions | undefined, path: string): string {
  const names = [...new Set([...loadTypes, ...Object.keys(definitions ?? {})])];
  const [match, rival] = names.filter((name) => name.toLowerCase() === typed.toLowerCase());
  if (match !== undefined && rival === undefined) return match;
  const nearest = /^(live|imposed)$/i.test(typed) ? 'floor' : nearestName(typed, names);
  throw new InputError(
    path,
    `There is no load case "${typed}".${nearest ? ` Did you mean "${nearest}"?` : ''} Use one of ${names.join(', ')}, or define it under loadCases.`,
  );
}

/** The distinct cases of an element's loads, in the order of the standard types. */
export function actingCases(
  loads: readonly { readonly loadCase: ActingCase; readonly point: boolean }[],
): ActingCase[] {
  const cases: ActingCase[] = [];
  for (const { loadCase, point } of loads) {
    const index = cases.findIndex(({ name }) => name === loadCase.name);
    const known = cases[index];
    if (known && !alike(known, loadCase)) {
      throw new InputError(
        'loads',
        `The load case "${loadCase.name}" reaches this element with two different definitions. Define it under this element's loadCases, or give the two different names.`,
      );
    }
    if (!known) cases.push({ ...loadCase, concentrated: point });
    else if (point) cases[index] = { ...known, concentrated: true };
  }
  return cases.sort((a, b) => loadTypes.indexOf(a.type) - loadTypes.indexOf(b.type));
}

const defining = ['type', 'duration', 'psi0', 'psi1', 'psi2', 'exclusive', 'patterned'] as const;
const alike = (a: ActingCase, b: ActingCase): boolean => defining.every((key) => a[key] === b[key]);

// A code tries every subset of the variable cases, so these bound the work.
const mostTogether = 8;
const mostAlternatives = 64;

/** Every set of cases that may act together: all that exclude no other, and one from each exclusive group. */
export function compatibleSets(cases: readonly ActingCase[]): (readonly ActingCase[])[] {
  let sets = [cases];
  for (const group of new Set(cases.map(({ exclusive }) => exclusive))) {
    if (group === undefined) continue;
    const rivals = cases.filter(({ exclusive }) => exclusive === group);
    sets = sets.flatMap((set) => rivals.map((kept) => set.filter((one) => one === kept || !rivals.includes(one))));
    if (sets.length > mostAlternatives) {
      throw new InputError(
        'loadCases',
        `The exclusive groups give more than ${mostAlternatives} sets of cases. Use fewer.`,
      );
    }
  }
  const together = Math.max(...sets.map((set) => set.filter(({ type }) => type !== 'dead').length));
  if (together > mostTogether) {
    throw new InputError(
      'loadCases',
      `Found ${together} variable load cases that may act together; the most is ${mostTogether}. Merge some, or mark them exclusive.`,
    );
  }
  return sets;
}
