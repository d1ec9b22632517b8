import type { Catalogue } from '@timbercodes/materials';
import { InputError, quote } from '@timbercodes/units';
import type { CodeProfile, ElementKind } from './contract.js';
import type { Field } from './field.js';
import { advice, chooseWord, matchName } from './words.js';

/** The codes and kinds of element that a job may use. */
export interface Library {
  readonly profiles: readonly CodeProfile[];
  readonly kinds: readonly ElementKind[];
  /** What `compare` takes where neither the caller nor the job names codes. */
  readonly defaultCodes?: readonly string[];
  /** Not every code is loaded, so an entry under an unknown code's key is passed over, not refused. */
  readonly partial?: boolean;
}

/** Keeps what is worked out from an object for as long as the object lives. */
export function memoized<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const made = new WeakMap<Key, T>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key) as T;
  };
}

/** The part of an id before the colon: what annexes and formats of one code share. */
export const familyOf = (id: string): string => id.split(':')[0] as string;

/** The per-code keys that serve a profile, the most specific first. */
export const keysOf = (profile: CodeProfile): string[] => [
  ...(profile.aliases ?? []),
  profile.id,
  familyOf(profile.id),
];

/** What a code reads besides the element's own fields. */
export interface Vocabulary {
  readonly options: Readonly<Record<string, Field<unknown>>>;
  readonly optionKeys: readonly (readonly [option: string, keys: readonly string[]])[];
  readonly factors: readonly string[];
}

export const vocabularyOf: (profile: CodeProfile) => Vocabulary = /* @__PURE__ */ memoized(({ coverage }) => {
  const sets = coverage.flatMap(({ options = [] }) => options);
  return {
    options: Object.assign({}, ...sets.map(({ fields }) => fields)) as Vocabulary['options'],
    optionKeys: sets.flatMap(({ keys = {} }) => Object.entries(keys)),
    factors: [...new Set(coverage.flatMap(({ factors = [] }) => factors))],
  };
});

export const codeKeysOf: (library: Library) => readonly string[] = /* @__PURE__ */ memoized(({ profiles }) => [
  ...new Set(profiles.flatMap((profile) => keysOf(profile).reverse())),
]);

/** All catalogues, a profile's own first. It is the same array each time, as grades that were found are kept on it. */
export const cataloguesOf: (library: Library) => (profile: CodeProfile) => readonly Catalogue[] =
  /* @__PURE__ */ memoized(({ profiles }) =>
    memoized((profile: CodeProfile) => [...new Set([profile, ...profiles].flatMap(({ catalogues }) => catalogues))]),
  );

/** The profile with this id or alias. Throws an `InputError` at `path` for any other. */
export function findProfile({ profiles }: Library, code: string, path = 'code'): CodeProfile {
  const idsOf = ({ id, aliases = [] }: CodeProfile): string[] => [id, ...aliases];
  const id = matchName(code.trim(), profiles.flatMap(idsOf));
  const profile = profiles.find((candidate) => id !== undefined && idsOf(candidate).includes(id));
  if (!profile)
    throw new InputError(
      path,
      `found ${quote(code)}, which is no known code. ${advice(code, profiles.flatMap(idsOf))}`,
    );
  return profile;
}

/** The kind of this type. Throws an `InputError` at `path` for any other, and knows a joist for a `beam`. */
export function findKind({ kinds }: Library, type: string | undefined, path = 'type'): ElementKind {
  const exact = kinds.find((kind) => kind.type === type);
  if (exact) return exact;
  const types = kinds.map((kind) => kind.type);
  const word = type?.trim().toLowerCase() ?? '';
  const named = ({ description }: ElementKind): boolean =>
    description
      .toLowerCase()
      .split(/[ ,]+/)
      .some((other) => other === word || other === `${word}s`);
  const meant = word.length > 3 && !types.includes(word) ? kinds.find(named) : undefined;
  if (meant) throw new InputError(path, `found ${quote(type)}. Did you mean "${meant.type}"? ${meant.description}.`);
  return kinds[types.indexOf(chooseWord(type, types, path))] as ElementKind;
}
