const RANGE = /^(\D*)(\d{1,15}) ?\.\. ?\1(\d{1,15})$/;

/** Whether a name stands for many: `C*`, `B?`, `101..140` or `B1..B12`. */
export const isPattern = (name: string): boolean => /[*?]/.test(name) || RANGE.test(name);

/** Returns only to the last star, so the time is at most the product of the two lengths. */
function fitsWildcards(pattern: string, name: string): boolean {
  let [at, star, resume] = [0, -1, 0];
  for (let place = 0; place < name.length;) {
    if (pattern[at] === '*') [star, resume] = [at++, place];
    else if (pattern[at] === '?' || pattern[at] === name[place]) [at, place] = [at + 1, place + 1];
    else if (star < 0) return false;
    else [at, place] = [star + 1, ++resume];
  }
  return /^\**$/.test(pattern.slice(at));
}

function testOf(pattern: string): (name: string) => boolean {
  const [, prefix = '', first, last] = RANGE.exec(pattern) ?? [];
  if (first === undefined) return (name) => fitsWildcards(pattern, name);
  return (name) => {
    const digits = name.startsWith(prefix) ? name.slice(prefix.length) : '';
    return /^\d+$/.test(digits) && Number(digits) >= Number(first) && Number(digits) <= Number(last);
  };
}

/** Values by name or pattern. */
export interface NameIndex<T> {
  /** By the exact spelling, else by the only one in another letter case. */
  named(name: string): T | undefined;
  /** Of every pattern that fits, in their order, whatever the letter case. */
  matching(name: string): T[];
  /** By name, else by the first pattern that fits. */
  find(name: string): T | undefined;
}

export function nameIndex<T>(entries: Iterable<readonly [name: string, value: T]>): NameIndex<T> {
  const exact = new Map<string, T>();
  const folded = new Map<string, T | undefined>();
  const patterns: { readonly fits: (name: string) => boolean; readonly value: T }[] = [];
  for (const [name, value] of entries) {
    const lower = name.toLowerCase();
    if (isPattern(name)) patterns.push({ fits: testOf(lower), value });
    if (exact.has(name)) continue;
    exact.set(name, value);
    folded.set(lower, folded.has(lower) ? undefined : value);
  }
  const named = (name: string): T | undefined => exact.get(name) ?? folded.get(name.toLowerCase());
  const matching = (name: string): T[] => {
    const lower = name.toLowerCase();
    return patterns.filter(({ fits }) => fits(lower)).map(({ value }) => value);
  };
  return { named, matching, find: (name) => named(name) ?? matching(name)[0] };
}

/** Whether a name is among these names and patterns. */
export function nameSet(names: readonly string[] = []): (name: string) => boolean {
  const index = nameIndex(names.map((name) => [name, true] as const));
  return (name) => index.find(name) ?? false;
}
