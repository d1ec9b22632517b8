import { InputError, nearestName } from '@timbercodes/units';

/** Refuses a number that is not finite or of which `holds` is false. `wanted` says what would do. */
export function requireThat(path: string, value: number, holds: boolean, wanted: string): void {
  if (!Number.isFinite(value) || !holds) throw new InputError(path, `found ${value}; give ${wanted}`);
}

export function requirePositive(path: string, value: number): void {
  requireThat(path, value, value > 0, 'a number above 0');
}

export function requireBetween(path: string, value: number, low: number, high: number): void {
  requireThat(path, value, value >= low && value <= high, `a number from ${low} to ${high}`);
}

export function requireCount(path: string, value: number, least: number, most: number = Infinity): void {
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  requireThat(path, value, Number.isInteger(value) && value >= least && value <= most, `a whole number ${range}`);
}

/** A coefficient of variation is a fraction: 15 is most likely 15 %. */
export function requireCov(path: string, value: number, least: 'zero' | 'positive' = 'positive'): void {
  const holds = value <= 1 && (least === 'zero' ? value >= 0 : value > 0);
  requireThat(path, value, holds, 'a coefficient of variation as a fraction up to 1, such as 0.15');
}

/** The one of these names that was typed, in any letter case. */
export function oneOf<Name extends string>(path: string, typed: string, names: readonly Name[]): Name {
  const text = String(typed);
  const found = names.find((name) => name === text) ?? names.find((name) => name.toLowerCase() === text.toLowerCase());
  if (found) return found;
  const nearest = nearestName(text, names);
  const hint = nearest ? ` (did you mean ${nearest}?)` : '';
  throw new InputError(path, `found ${JSON.stringify(text)}${hint}; give one of ${names.join(', ')}`);
}

/** The entry of a table under a name that the caller typed. */
export function entryOf<Entry>(path: string, typed: string, table: Readonly<Record<string, Entry>>): Entry {
  return table[oneOf(path, typed, Object.keys(table))] as Entry;
}
