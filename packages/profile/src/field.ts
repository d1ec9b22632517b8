// The vocabulary in which kinds and codes declare their fields. Each says what was found and what would do.
import { type Dimension, InputError, parseQuantity, quote } from '@timbercodes/units';
import * as z from 'zod/mini';
import { isRecord } from './is-record.js';
import { advice, chooseWord, matchName } from './words.js';

export type Field<T> = z.ZodMiniType<T>;

/** A field for each key of `T`; wrap those that may be left out in `optional`. */
export type Shape<T> = { readonly [K in keyof Required<T>]: Field<T[K]> };

/** A piece of JSON Schema. */
type Schema = Readonly<Record<string, unknown>>;

/** What is said of each field: `expects` for messages, the rest for the JSON Schema. */
export const facts: WeakMap<object, { readonly expects: string; readonly schema?: Schema }> = new WeakMap();

function noted<T>(field: z.ZodMiniType, expects: string, schema?: Schema): Field<T> {
  facts.set(field, { expects, schema });
  return field as Field<T>;
}

const expected = (field: object): string => facts.get(field)?.expects ?? 'a value';

const mismatch = (found: unknown, expects: string): string =>
  found === undefined ? `is missing. Give ${expects}.` : `found ${quote(found)}. Give ${expects}.`;

/**
 * A single value with a reader of its own. `read` returns `undefined` for a value of the wrong sort, and throws an
 * `InputError` where it has something more exact to say.
 */
export function scalar<T>(expects: string, schema: Schema, read: (raw: unknown) => T | undefined): Field<T> {
  const reader = z.transform((raw: unknown, { issues }) => {
    try {
      const value = raw === undefined || raw === null ? undefined : read(raw);
      if (value !== undefined) return value;
      issues.push({ code: 'custom', input: raw, message: mismatch(raw, expects) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      issues.push({ code: 'custom', input: raw, message: error.message, params: { exact: true } });
    }
    return z.NEVER;
  });
  return noted(z.pipe(z.unknown(), reader), expects, schema);
}

const examples: Readonly<Partial<Record<Dimension, string>>> = {
  length: 'a length with its unit, such as "400 mm" or "13 ft 6 in"',
  area: 'an area with its unit, such as "5290 mm2"',
  force: 'a force with its unit, such as "22 kN" or "1,200 lb"',
  moment: 'a moment with its unit, such as "18 kN*m" or "5 kip-ft"',
  stress: 'a stress with its unit, such as "24 MPa" or "900 psi"',
  areaLoad: 'a load per area with its unit, such as "1.5 kPa" or "40 psf"',
  lineLoad: 'a load per length with its unit, such as "2 kN/m" or "150 plf"',
  density: 'a density with its unit, such as "420 kg/m3"',
  angle: 'an angle with its unit, such as "30 deg"',
  time: 'a time with its unit, such as "30 min"',
  temperature: 'a temperature with its unit, such as "50 degC" or "120 degF"',
};

/** A value with its unit, read into N, mm and MPa. Above zero unless `sign` says otherwise. */
export function quantity(dimension: Dimension, sign: 'positive' | 'nonNegative' | 'any' = 'positive'): Field<number> {
  const title = dimension.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  const expects = examples[dimension] ?? `a ${title} with its unit`;
  return scalar(expects, { title, type: 'string', pattern: '\\d' }, (raw) => {
    if (!(typeof raw === 'number' || (typeof raw === 'string' && /[\d¼-¾⅛-⅞]/.test(raw)))) return undefined;
    const value = parseQuantity(raw, dimension);
    if (sign === 'positive' && value <= 0) throw new InputError('', `found ${quote(raw)}. It must be above zero.`);
    if (sign === 'nonNegative' && value < 0) throw new InputError('', `found ${quote(raw)}. It must be zero or more.`);
    return value;
  });
}

interface Range {
  readonly above?: number;
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
}

/** A bare number. */
export function number({ above, min, max, whole }: Range = {}): Field<number> {
  const bounds = [
    above !== undefined && `above ${above}`,
    min !== undefined && `of at least ${min}`,
    max !== undefined && `up to ${max}`,
  ];
  const expects = [whole ? 'a whole number' : 'a number', ...bounds.filter(Boolean)].join(' ');
  const schema = { type: whole ? 'integer' : 'number', exclusiveMinimum: above, minimum: min, maximum: max };
  return scalar(expects, schema, (raw) => {
    // The file reader keeps `1.10` as text, since it might be an id. A comma is decimal unless three digits follow.
    const numeric =
      typeof raw === 'string' && /^[+-]?(\d+(\.\d*|,(?!\d{3}$)\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(raw.trim());
    const value = numeric ? Number(raw.replace(',', '.')) : raw;
    if (typeof value !== 'number' || !Number.isFinite(value) || (whole && !Number.isInteger(value))) return undefined;
    return value > (above ?? -Infinity) && value >= (min ?? -Infinity) && value <= (max ?? Infinity)
      ? value
      : undefined;
  });
}

/** A whole number from 1. */
export const count = (max = 1000): Field<number> => number({ min: 1, max, whole: true });

export function flag(): Field<boolean> {
  return scalar('true or false', { type: 'boolean' }, (raw) => {
    const word = typeof raw === 'object' ? '' : String(raw).toLowerCase();
    return word === 'true' || word === 'yes' ? true : word === 'false' || word === 'no' ? false : undefined;
  });
}

/** A name or a text, as typed. `examples` are offered by editors. */
export function text(expects = 'a text', examples?: readonly string[]): Field<string> {
  return scalar(expects, { type: ['string', 'number'], examples }, (raw) =>
    typeof raw === 'object' || String(raw).trim() === '' ? undefined : String(raw),
  );
}

/** One of these words, whatever its case, spaces and hyphens. */
export function choice<const Word extends string>(words: readonly Word[]): Field<Word> {
  const expects = words.length > 1 ? `one of: ${words.join(', ')}` : `"${words[0]}"`;
  return scalar(expects, { enum: words }, (raw) =>
    typeof raw === 'object' ? undefined : chooseWord(String(raw), words, ''),
  );
}

export function optional<T>(field: Field<T>): Field<T | undefined> {
  return noted(z.optional(field), expected(field));
}

/** The same field with a sentence for editors and the job reference. */
export function described<T>(description: string, field: Field<T>): Field<T> {
  return noted(z.clone(field), expected(field), { ...facts.get(field)?.schema, description });
}

/** A field that may be left out, with its sentence. */
export function option<T>(description: string, field: Field<T>): Field<T | undefined> {
  return described(description, optional(field));
}

/** Gives keys their known spelling. One whose known spelling stands too is left, and so refused. */
export function withKnownKeys(
  raw: Readonly<Record<string, unknown>>,
  known: readonly string[],
): Record<string, unknown> {
  const keys = Object.keys(raw);
  if (keys.every((key) => (matchName(key, known) ?? key) === key)) return { ...raw };
  const taken = new Set(keys);
  return Object.fromEntries(
    Object.entries(raw).map(([key, value]) => {
      const name = matchName(key, known);
      if (name === undefined || taken.has(name)) return [key, value];
      taken.add(name);
      return [name, value];
    }),
  );
}

/** A map with these keys and no others. */
export function object<T>(shape: Shape<T>): Field<T> {
  const known = Object.keys(shape);
  const expects = `a map with ${known.slice(0, 6).join(', ')}${known.length > 6 ? ', …' : ''}`;
  const unknown = (key: string): string =>
    matchName(key, known)
      ? `stands twice, also as "${matchName(key, known)}". Give it once.`
      : `is not a known field. ${advice(key, known)}`;
  const strict = z.strictObject(shape as Record<string, z.ZodMiniType>, {
    // One line for each key; readField parts them again.
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? issue.keys.map(unknown).join('\n') : mismatch(issue.input, expects),
  });
  return noted(
    z.pipe(
      z.transform((raw: unknown) => (isRecord(raw) ? withKnownKeys(raw, known) : raw)),
      strict,
    ),
    expects,
  );
}

export function list<T>(
  item: Field<T>,
  { min = 1, max = 10_000 }: Pick<Range, 'min' | 'max'> = {},
): Field<readonly T[]> {
  const expects = `a list, each entry ${expected(item)}`;
  const size = ({ input }: { input?: unknown }): string =>
    `has ${(input as unknown[]).length} entries. Give ${min === max ? min : `from ${min} to ${max}`}.`;
  const notList = ({ input }: { input?: unknown }): string =>
    typeof input === 'string' && input.length <= 60 && item.safeParse(input).success
      ? `found ${quote(input)}. Give a list, in brackets: [${input}].`
      : mismatch(input, expects);
  const array = z.array(item, { error: notList });
  // A text has a length too, which zod would otherwise count as entries.
  const counted = { error: size, when: ({ value }: { value: unknown }) => Array.isArray(value) };
  return noted(array.check(z.minLength(min, counted), z.maxLength(max, counted)), expects);
}

/** A map whose keys are the user's own names. */
export function map<T>(value: Field<T>): Field<Readonly<Record<string, T>>> {
  const expects = `a map by name, each value ${expected(value)}`;
  return noted(z.record(z.string(), value, { error: ({ input }) => mismatch(input, expects) }), expects);
}

/** The first of these that fits. */
export function either<const Fields extends readonly Field<unknown>[]>(
  ...fields: Fields
): Field<z.output<Fields[number]>> {
  const expects = fields.map(expected).join('; or ');
  return noted(z.union(fields, { error: ({ input }) => mismatch(input, expects) }), expects);
}

/** Checks or reshapes a value that has been read. `convert` refuses by an `InputError`, with paths within the field. */
export function refined<T, U>(field: Field<T>, convert: (value: T) => U): Field<U> {
  const converter = z.transform((value: T, { issues }) => {
    try {
      return convert(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { path, message } of error.issues) {
        issues.push({ code: 'custom', input: value, message, params: { exact: true, within: path } });
      }
      return z.NEVER;
    }
  });
  return noted(z.pipe(field, converter), expected(field), facts.get(field)?.schema);
}
