// An element as a tree of fields. Whatever the job holds is shown, so the form never hides an input.
import { familyOf, isRecord } from '@timbercodes/profile';
import { formatPath, type Path } from '@timbercodes/units';
import {
  codeKeys,
  elementPlace,
  isScalar,
  keysOf,
  type Place,
  placeWithin,
  requiredKeys,
  wordsOf,
} from '../../schema/forms.js';
import { codeNamed } from '../codes.js';
import type { Code, GradeList, Vocabulary } from '../engine/vocabulary.js';
import { type Edit, fieldOf, keyIn } from '../job-text.js';
import { labelOf, newEntries, unitsFor, usualKeys } from './layout.js';

export interface Action {
  readonly label: string;
  readonly edit: Edit;
}

interface Common {
  readonly path: Path;
  /** The path as errors write it. */
  readonly name: string;
  readonly label: string;
  readonly help: string;
  /** Going between one value and one for each code. */
  readonly byCode?: Action;
  readonly removable?: boolean;
}

export interface Input extends Common {
  readonly sort: 'input';
  readonly value: string;
  readonly words: readonly string[];
  readonly closed: boolean;
  readonly units: readonly string[];
  readonly grades?: readonly GradeList[];
  /** In a list or a map by code, a value that is cleared keeps its place. */
  readonly keepsPlace: boolean;
}

export interface Group extends Common {
  readonly sort: 'map' | 'list' | 'codes';
  readonly fields: readonly Field[];
  /** Of a map: the fields that are not shown yet. */
  readonly more: readonly Pick<Common, 'name' | 'label' | 'help'>[];
  readonly append?: readonly Action[];
}

export type Field = Input | Group;

export interface FormView {
  readonly vocabulary: Vocabulary;
  readonly codes: readonly string[];
  /** Names of empty fields that the user has asked for or has cleared. */
  readonly revealed: ReadonlySet<string>;
  /** The element's own load cases. */
  readonly cases?: readonly string[];
}

interface Spot {
  readonly path: Path;
  /** The element's type and the keys below it, without positions and codes. */
  readonly keys: readonly string[];
  readonly place: Place;
  readonly value: unknown;
  readonly label: string;
  /** Within a map by code. */
  readonly code?: string;
  readonly keepsPlace?: boolean;
}

/** The key that a code reads in a map by code, or the one under which to give it a value. */
function keyFor(code: string, map: Record<string, unknown>, vocabulary: Vocabulary): string {
  const keys = [...(codeNamed(vocabulary, code)?.aliases ?? []), code, familyOf(code)].map((key) => keyIn(map, key));
  return keys.find((key) => key in map) ?? familyOf(code);
}

/** The grades of these codes, each table once. */
export function gradesOf(vocabulary: Vocabulary, codes: readonly string[]): GradeList[] {
  const lists = codes.flatMap((code) => codeNamed(vocabulary, code)?.grades ?? []);
  return [...new Map(lists.map((list) => [list.title, list])).values()];
}

function inputOf({ keys, place, value, code, keepsPlace = false }: Spot, view: FormView): Omit<Input, keyof Common> {
  const codes = code ? [code, ...view.codes.filter((other) => familyOf(other) === code)] : view.codes;
  const first: Code | undefined = codeNamed(view.vocabulary, codes[0] ?? '');
  const key = keys.at(-1) ?? '';
  const { words, closed } = wordsOf(place);
  const plates = keys.at(-2) === 'layers' ? [{ title: 'Not timber', names: ['steel', 'concrete'] }] : [];
  return {
    sort: 'input',
    value: String(value ?? ''),
    words: key === 'case' ? [...new Set([...words, ...(view.cases ?? [])])] : words,
    closed: closed || key === 'case' || key === 'service',
    units: words.length > 0 ? [] : unitsFor(place.forms.find(({ title }) => title)?.title, key, first?.units === 'us'),
    grades: key === 'material' ? [...plates, ...gradesOf(view.vocabulary, codes)] : undefined,
    keepsPlace,
  };
}

function mapOf({ path, keys, place, value, code }: Spot, view: FormView): Omit<Group, keyof Common> {
  const { schema } = view.vocabulary;
  const known = keysOf(place);
  // `fax` is no spelling of `Fax` where both are fields.
  const spelling = (key: string): string => (known.includes(keyIn(value, key)) ? key : keyIn(value, key));
  const nameOf = (key: string): string => formatPath([...path, spelling(key)]);
  const first = [...usualKeys(keys), ...requiredKeys(place)].filter((key) => known.includes(key));
  const given = Object.keys(isRecord(value) ? value : {});
  const spelt = new Set(known.map((key) => spelling(key)));
  const strangers = given.filter((key) => !spelt.has(key));
  const ordered = [...new Set([...usualKeys(keys).filter((key) => known.includes(key)), ...known, ...strangers])];
  // An element's type stays, and its id matters least.
  const all = keys.length > 1 ? ordered : [...ordered.filter((key) => !['id', 'type'].includes(key)), 'id'];
  const isShown = (key: string): boolean =>
    first.includes(key) || given.includes(spelling(key)) || view.revealed.has(nameOf(key));
  const label = (key: string): string =>
    codeKeys(schema).includes(key) || keys.includes('factors') ? key : labelOf([...keys, key]);
  return {
    sort: 'map',
    fields: all.filter(isShown).map((key) => {
      const spot = {
        path: [...path, spelling(key)],
        keys: [...keys, key],
        place: placeWithin(schema, place, key),
        value: isRecord(value) ? value[spelling(key)] : undefined,
        label: label(key),
        code,
      };
      const field = fieldAt(spot, view);
      // Own values and the like are removed to get the single value back.
      const removable = !first.includes(key) || (field.sort === 'map' && spot.place.forms.some(isScalar));
      return { ...field, removable };
    }),
    more: all
      .filter((key) => !isShown(key))
      .map((key) => ({ name: nameOf(key), label: label(key), help: placeWithin(schema, place, key).description })),
  };
}

function listOf(spot: Spot, view: FormView): Omit<Group, keyof Common> {
  const place = placeWithin(view.vocabulary.schema, spot.place, 0);
  const { minItems = 0, maxItems = Infinity } = spot.place.forms.find(({ type }) => type === 'array') ?? {};
  const items: unknown[] = Array.isArray(spot.value) ? spot.value : [undefined];
  const one = spot.label.replace(/s$/, '');
  const fields = items.map((value, at) => ({
    ...fieldAt(
      {
        ...spot,
        path: [...spot.path, at],
        place: { ...place, description: spot.place.description },
        value,
        label: `${one} ${at + 1}`,
        keepsPlace: true,
      },
      view,
    ),
    removable: items.length > Math.max(minItems, 1),
  }));
  const last = items.at(-1) ?? (place.forms.some(isScalar) ? '' : {});
  const end = [...spot.path, Array.isArray(spot.value) ? items.length : 0];
  const append = Object.entries(newEntries(spot.keys) ?? { [one]: last }).map(([label, entry]): Action => ({
    label,
    edit: [end, entry],
  }));
  return { sort: 'list', fields, more: [], append: items.length < maxItems ? append : undefined };
}

function fieldAt(spot: Spot, view: FormView): Field {
  const { path, place, value, label } = spot;
  const common = { path, name: formatPath(path), label, help: place.description };
  const known = codeKeys(view.vocabulary.schema);

  if (place.byCode && isRecord(value) && Object.keys(value).some((key) => known.includes(key.toLowerCase()))) {
    const strangers = Object.keys(value).filter((key) => !known.includes(key.toLowerCase()));
    const keys = [...new Set([...view.codes.map((code) => keyFor(code, value, view.vocabulary)), ...strangers])];
    const fields = keys.map((code) =>
      fieldAt(
        {
          ...spot,
          path: [...path, code],
          place: { ...place, byCode: false },
          value: value[code],
          label: code,
          code,
          keepsPlace: true,
        },
        view,
      ),
    );
    const one = keys.map((key) => value[key]).find(Boolean) ?? Object.values(value)[0];
    const removable = (field: Field): boolean => field.sort === 'map' && place.forms.some(isScalar);
    const entries = fields.map((field) => ({ ...field, removable: removable(field) }));
    return { ...common, sort: 'codes', fields: entries, more: [], byCode: { label: 'one for all', edit: [path, one] } };
  }

  const families = [...new Set(view.codes.map(familyOf))];
  const split =
    place.byCode && value && families.length > 1 && Object.fromEntries(families.map((code) => [code, value]));
  const byCode = split ? { label: 'by code', edit: [path, split] as const } : undefined;
  const takes = (type: string): boolean =>
    !value && !place.forms.some(isScalar) && place.forms.some((form) => form.type === type);
  if (Array.isArray(value) || takes('array')) return { ...common, byCode, ...listOf(spot, view) };
  if (isRecord(value) || takes('object')) return { ...common, byCode, ...mapOf(spot, view) };
  return { ...common, byCode, ...inputOf(spot, view) };
}

export function formOf(element: unknown, path: Path, view: FormView): Group {
  const type = String(fieldOf(element, 'type')).toLowerCase();
  const cases = Object.keys(fieldOf(element, 'loadCases') ?? {});
  const spot = { path, keys: [type], place: elementPlace(view.vocabulary.schema, type), value: element, label: '' };
  return {
    path,
    name: formatPath(path),
    label: type,
    help: spot.place.description,
    ...mapOf(spot, { ...view, cases }),
  };
}
