// Reading the job's JSON Schema, for the form, the editor's completion and the job reference.

export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  /** Of a quantity: its dimension in words. */
  readonly title?: string;
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly examples?: readonly string[];
  readonly anyOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
  readonly items?: Schema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly propertyNames?: Schema;
  readonly additionalProperties?: Schema | boolean;
  readonly definitions?: Readonly<Record<string, Schema>>;
}

/** All that the schema says of one place in a job. */
export interface Place {
  readonly description: string;
  /** The shapes that its value may take, besides a map by code. */
  readonly forms: readonly Schema[];
  readonly byCode: boolean;
}

export const codeKeys = (root: Schema): string[] => (root.definitions?.['code']?.enum ?? []).map(String);

export function placeOf(root: Schema, ...schemas: readonly (Schema | undefined)[]): Place {
  const flat = (schema: Schema | undefined): Schema[] => {
    if (!schema) return [];
    if (schema.$ref) return flat(root.definitions?.[schema.$ref.replace('#/definitions/', '')]);
    return [schema, ...(schema.anyOf ?? schema.allOf ?? []).flatMap(flat)];
  };
  const all = schemas.flatMap(flat);
  const isByCode = (schema: Schema): boolean => schema.propertyNames?.$ref !== undefined;
  return {
    description: all.find(({ description }) => description)?.description ?? '',
    forms: all.filter((schema) => !isByCode(schema) && (schema.type ?? schema.enum ?? schema.const) !== undefined),
    byCode: all.some(isByCode),
  };
}

/** An element is read by the schema of its `type`; without a known one, only `type` can be given. */
export function elementPlace(root: Schema, type: unknown): Place {
  return placeOf(root, root.definitions?.[`element-${String(type)}`] ?? root.properties?.['elements']?.items);
}

export const kindsOf = (root: Schema): string[] =>
  Object.keys(root.definitions ?? {}).flatMap((name) => /^element-(.+)/.exec(name)?.[1] ?? []);

export const keysOf = ({ forms }: Place): string[] => [
  ...new Set(forms.flatMap(({ properties = {} }) => Object.keys(properties))),
];

/** Keys that every form of a map needs. */
export const requiredKeys = (place: Place): string[] =>
  keysOf(place).filter((key) =>
    place.forms.every(({ properties, required }) => !properties || required?.includes(key)),
  );

/** The place under a key, a code's key, or a position in a list. */
export function placeWithin(root: Schema, place: Place, key: string | number): Place {
  if (typeof key === 'number') return placeOf(root, ...place.forms.map(({ items }) => items));
  if (place.byCode && codeKeys(root).includes(key)) return { ...place, byCode: false };
  const inner = ({ properties = {}, additionalProperties: other }: Schema): Schema | undefined =>
    Object.hasOwn(properties, key) ? properties[key] : typeof other === 'object' ? other : undefined;
  return placeOf(root, ...place.forms.map(inner));
}

export const isScalar = ({ type }: Schema): boolean => type !== 'object' && type !== 'array';

/** The words that a place takes. They are `closed` if it takes no other single value. */
export function wordsOf({ forms }: Place): { words: string[]; closed: boolean } {
  const listed = (form: Schema): readonly unknown[] | undefined =>
    form.type === 'boolean' ? [true, false] : form.enum;
  const words = [...new Set(forms.flatMap((form) => listed(form) ?? form.examples ?? []).map(String))];
  return { words, closed: words.length > 0 && forms.filter(isScalar).every(listed) };
}
