import * as z from 'zod/mini';
import { byCodeKeys } from '../by-code.js';
import type { ElementKind } from '../contract.js';
import { facts, type Field } from '../field.js';
import * as field from '../fields.js';
import { isRecord } from '../is-record.js';
import { headFields, type JobHead } from '../job.js';
import { codeKeysOf, familyOf, type Library, vocabularyOf } from '../library.js';
import { fieldOf } from '../prepare.js';
import { sizingByCode, sizingField } from '../sizing-field.js';

/** A JSON Schema, draft 7. */
export interface JsonSchema {
  [keyword: string]: unknown;
  description?: string;
  properties?: Record<string, JsonSchema>;
  required?: string[];
}

function schemaOf(of: Field<unknown>): JsonSchema {
  const schema = z.toJSONSchema(of, {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => void Object.assign(jsonSchema, facts.get(zodSchema)?.schema),
  });
  return JSON.parse(JSON.stringify({ ...schema, $schema: undefined })) as JsonSchema;
}

const codeKey = { $ref: '#/definitions/code' };

/** Lets each of these keys, at any depth, hold a map by code. */
function withMapsByCode(node: unknown, keys: ReadonlySet<string>): unknown {
  if (Array.isArray(node)) return node.map((inner) => withMapsByCode(inner, keys));
  if (!isRecord(node)) return node;
  const schema: JsonSchema = Object.fromEntries(
    Object.entries(node).map(([key, inner]) => [key, withMapsByCode(inner, keys)]),
  );
  for (const [key, { description, ...one }] of Object.entries(isRecord(schema.properties) ? schema.properties : {})) {
    if (!keys.has(key.toLowerCase()) || !schema.properties) continue;
    const byCode = { type: 'object', propertyNames: codeKey, minProperties: 1, additionalProperties: one };
    schema.properties[key] = { ...(description && { description }), anyOf: [one, byCode] };
  }
  return schema;
}

/** `timber size` takes a section that gives `b` alone. */
function withOpenDepth(schema: JsonSchema): JsonSchema {
  const sides = (key: string, value: unknown): boolean => key === 'required' && String(value) === 'b,h';
  return JSON.parse(JSON.stringify(schema), (key, value: unknown) => (sides(key, value) ? ['b'] : value)) as JsonSchema;
}

const sizing = { $ref: '#/definitions/sizing' };

function elementSchema(kind: ElementKind): JsonSchema {
  const plain = schemaOf(fieldOf(kind));
  const own = withMapsByCode(kind.sections ? withOpenDepth(plain) : plain, byCodeKeys(kind)) as JsonSchema;
  const properties = {
    id: { description: 'A name that no other element has.', type: ['string', 'number'] },
    type: { const: kind.type },
    title: { description: 'Printed on the sheet.', type: 'string' },
    ...own.properties,
    sizing,
    options: { description: 'What one code alone knows.', allOf: [{ $ref: '#/definitions/options' }] },
    factors: {
      description: 'Your overrides of named factors, flagged on the sheet.',
      allOf: [{ $ref: '#/definitions/factors' }],
    },
  };
  // `timber size` chooses a section that is left out.
  const required = (own.required ?? []).filter((key) => key !== 'section');
  return { ...own, description: kind.description, properties, required: ['id', 'type', ...required] };
}

/** Definitions for `options` or `factors`: one for each code, and one that takes them all, keyed or not. */
function settingsSchemas(
  name: string,
  library: Library,
  propertiesOf: (index: number) => Record<string, JsonSchema>,
): Record<string, JsonSchema> {
  const families = [...new Set(library.profiles.map(({ id }) => familyOf(id)))];
  const closed = (properties: Record<string, JsonSchema>): JsonSchema => ({
    type: 'object',
    properties,
    additionalProperties: false,
  });
  const own = families.map((family) =>
    propertiesOf(library.profiles.findIndex((profile) => familyOf(profile.id) === family)),
  );
  const shared = [...new Set(own.flatMap(Object.keys))].map((key): [string, JsonSchema] => {
    const forms = [
      ...new Map(
        own.flatMap((properties) => (properties[key] ? [[JSON.stringify(properties[key]), properties[key]]] : [])),
      ).values(),
    ];
    return [key, forms.length === 1 ? (forms[0] as JsonSchema) : { anyOf: forms }];
  });
  const keyed = codeKeysOf(library).map((key) => [key, { $ref: `#/definitions/${name}-${familyOf(key)}` }]);
  return {
    [name]: closed(Object.fromEntries([...shared, ...keyed]) as Record<string, JsonSchema>),
    ...Object.fromEntries(families.map((family, index) => [`${name}-${family}`, closed(own[index] ?? {})])),
  };
}

/** The JSON Schema of a job, with which editors complete and check it. */
export function jobSchema(library: Library): JsonSchema {
  const head = schemaOf(field.object<JobHead>(headFields()));
  const vocabularies = library.profiles.map(vocabularyOf);
  const options = (index: number): Record<string, JsonSchema> =>
    schemaOf(field.object<object>(vocabularies[index]?.options ?? {})).properties ?? {};
  const factors = (index: number): Record<string, JsonSchema> =>
    Object.fromEntries((vocabularies[index]?.factors ?? []).map((name) => [name, { type: 'number', minimum: 0 }]));
  const element = {
    type: 'object',
    required: ['type'],
    properties: { type: { description: 'The kind of element.', enum: library.kinds.map(({ type }) => type) } },
    allOf: library.kinds.map(({ type }) => ({
      if: { properties: { type: { const: type } }, required: ['type'] },
      then: { $ref: `#/definitions/element-${type}` },
    })),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A timbercodes job',
    ...head,
    properties: {
      $schema: { type: 'string' },
      ...head.properties,
      code: { description: head.properties?.['code']?.description, allOf: [codeKey] },
      codes: { ...head.properties?.['codes'], items: codeKey },
      options: { description: 'Options for every element.', allOf: [{ $ref: '#/definitions/options' }] },
      sizing,
      elements: { description: 'What is checked.', type: 'array', minItems: 1, items: element },
    },
    required: ['elements'],
    definitions: {
      code: { enum: codeKeysOf(library) },
      sizing: withMapsByCode(schemaOf(sizingField(library)), byCodeKeys(sizingByCode)),
      ...Object.fromEntries(library.kinds.map((kind) => [`element-${kind.type}`, elementSchema(kind)])),
      ...settingsSchemas('options', library, options),
      ...settingsSchemas('factors', library, factors),
    },
  };
}
