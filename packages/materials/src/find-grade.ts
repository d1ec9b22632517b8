import { InputError, nearestName } from '@timbercodes/units';
import { canCarry } from './carry/carry.js';
import type { BasisName, Catalogue, Grade, Size } from './material.js';
import { nameKey } from './name-key.js';

/** Where and for what a material is looked up. */
export interface MaterialQuery {
  /** The basis of the code in force. Its catalogues are searched first. */
  readonly basis: BasisName;
  /** Of one piece. Left out, a grade whose rows go by size gives the weakest row of its lumber. */
  readonly size?: Size | undefined;
  readonly catalogues: readonly Catalogue[];
}

/** A row, and the table in which it stands. */
export interface FoundGrade {
  readonly grade: Grade;
  readonly catalogue: Catalogue;
}

const indexes = new WeakMap<Catalogue, ReadonlyMap<string, Grade | undefined>>();

/** The exact spelling wins; a looser one serves only if it fits a single name. */
function indexOf(catalogue: Catalogue): ReadonlyMap<string, Grade | undefined> {
  const known = indexes.get(catalogue);
  if (known) return known;
  const index = new Map<string, Grade | undefined>();
  for (const grade of catalogue.grades) {
    const key = nameKey(grade.name);
    index.set(key, index.has(key) ? undefined : grade);
  }
  for (const grade of catalogue.grades.toReversed()) index.set(`=${grade.name}`, grade);
  indexes.set(catalogue, index);
  return index;
}

function rowOf(catalogue: Catalogue, name: string, size: Size | undefined): Grade | undefined {
  if (catalogue.find) return catalogue.find(name, size);
  const index = indexOf(catalogue);
  return index.get(`=${name}`) ?? index.get(nameKey(name));
}

/** A catalogue's refusal stands only if no later one has the row. */
function search(catalogues: readonly Catalogue[], name: string, size: Size | undefined): FoundGrade | undefined {
  let refusal: InputError | undefined;
  for (const catalogue of catalogues) {
    try {
      const grade = rowOf(catalogue, name, size);
      if (grade) return { grade, catalogue };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
    }
  }
  if (refusal) throw refusal;
  return undefined;
}

/** The catalogues of the code in force, those that it can read through a change of basis, and the rest. */
function sorted({ basis, catalogues }: MaterialQuery): Record<'native' | 'foreign' | 'barred', Catalogue[]> {
  const edition = catalogues.find((catalogue) => catalogue.basis === basis && catalogue.edition)?.edition;
  const groups: Record<'native' | 'foreign' | 'barred', Catalogue[]> = { native: [], foreign: [], barred: [] };
  for (const catalogue of catalogues) {
    if (catalogue.basis !== basis) groups[canCarry(catalogue.basis, basis) ? 'foreign' : 'barred'].push(catalogue);
    else groups[(catalogue.edition ?? edition) === edition ? 'native' : 'barred'].push(catalogue);
  }
  return groups;
}

/**
 * The row that a name means under a basis, or nothing for an unknown name. Throws an `InputError` for a known name
 * that has no row for the size.
 */
export function findGrade(name: string, query: MaterialQuery): FoundGrade | undefined {
  const { native, foreign } = sorted(query);
  return search(native, name, query.size) ?? search(foreign, name, query.size);
}

const namesIn = (catalogues: readonly Catalogue[]): string[] => [
  ...new Set(catalogues.flatMap(({ grades }) => grades.map(({ name }) => name))),
];

function choices(native: readonly Catalogue[]): string {
  const names = namesIn(native);
  if (names.length === 0) return "Give the timber's own values.";
  if (names.length <= 40) return `This code has ${names.join(', ')}; or give the timber's own values.`;
  const samples = new Set(native.flatMap(({ grades }) => grades[Math.min(3, grades.length - 1)]?.name ?? []));
  return `Name a grade such as ${[...samples].slice(0, 4).join(', ')}, or give the timber's own values.`;
}

function knows(catalogue: Catalogue, name: string): boolean {
  try {
    return rowOf(catalogue, name, undefined) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Why {@link findGrade} found nothing, and what would do. */
export function unknownGrade(name: string, query: MaterialQuery): InputError {
  const { native, foreign, barred } = sorted(query);
  const quoted = JSON.stringify(name.length > 60 ? `${name.slice(0, 60)}…` : name);
  const home = barred.find((catalogue) => knows(catalogue, name));
  if (home) {
    const why =
      home.basis === query.basis ? 'another edition of this code' : 'whose values cannot be carried to this code';
    return new InputError('', `${quoted} is a grade of ${home.title}, ${why}. ${choices(native)}`);
  }
  const nearest = nearestName(name, namesIn([...native, ...foreign]));
  return new InputError(
    '',
    `Unknown grade ${quoted}.${nearest ? ` Did you mean "${nearest}"?` : ''} ${choices(native)}`,
  );
}
