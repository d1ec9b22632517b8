import { field, type Field, type Quantity, type Shape } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { Combining, GivenCombination } from './combinations.js';
import { definitionOf, type LoadCaseDefinition, loadTypes } from './load-cases.js';

/** A load across a member: one of `uniform`, `area`, `varying` and `point`. */
export interface LoadShape {
  readonly uniform?: Quantity;
  readonly area?: Quantity;
  readonly width?: Quantity;
  readonly varying?: readonly Quantity[];
  readonly point?: Quantity;
  readonly at?: Quantity;
  readonly from?: Quantity;
  readonly to?: Quantity;
}

/** Where a load comes from: a `case`, or the `reaction` of another element, which brings its own cases. */
export interface LoadSource {
  readonly case?: string;
  readonly reaction?: string;
  readonly support?: string;
}

const { described, optional, quantity } = field;

/** The keys of loads and combinations whose value may be a map by code. */
export const loadsByCode: readonly string[] = ['uniform', 'area', 'varying', 'point', 'combinations'];

export function loadSourceFields(): Shape<LoadSource> {
  return {
    case: described(
      `The load case: ${loadTypes.join(', ')}, or one from loadCases.`,
      optional(field.text('a load case', loadTypes)),
    ),
    reaction: described(
      'The id of an element whose reaction this load is, case by case.',
      optional(field.text('an id')),
    ),
    support: described("Which of that element's supports: A, B, … from its left.", optional(field.text('A, B, …'))),
  };
}

/** `origin` is the end from which places are measured, in words. */
export function loadShapeFields(origin: string): Shape<LoadShape> {
  const place = (about: string): Field<number | undefined> =>
    described(`${about}, from ${origin}.`, optional(quantity('length', 'nonNegative')));
  return {
    uniform: described('A load per length.', optional(quantity('lineLoad', 'any'))),
    area: described('A load per area, which is multiplied by spacing or width.', optional(quantity('areaLoad', 'any'))),
    width: described('The width from which an area load comes; spacing if left out.', optional(quantity('length'))),
    varying: described(
      'A load per length at its start and at its end.',
      optional(field.list(quantity('lineLoad', 'any'), { min: 2, max: 2 })),
    ),
    point: described('A force.', optional(quantity('force', 'any'))),
    at: place('The place of a point load'),
    from: place('The start of a partial load'),
    to: place('The end of a partial load'),
  };
}

/** Refuses a load unless it has exactly one of `sizes`, and only the fields that go with that one. */
export function checkLoad<Load extends LoadSource & LoadShape>(
  load: Load,
  sizes: readonly (keyof Load & string)[],
): Load {
  const [size, second] = sizes.filter((key) => load[key] !== undefined);
  if (!size) throw new InputError('', `has no size. Give one of ${sizes.join(', ')}.`);
  if (second) throw new InputError(second, `cannot stand beside ${size}. Make two loads of them.`);
  const refuse = (key: keyof Load & string, why: string): void => {
    if (load[key] !== undefined) throw new InputError(key, `${why} Leave it out.`);
  };
  if (size === 'reaction') refuse('case', 'has no meaning for a reaction, which brings its own cases.');
  else {
    if (load.case === undefined) throw new InputError('case', `is missing. Give one of: ${loadTypes.join(', ')}.`);
    refuse('support', 'belongs to a reaction.');
  }
  if (size !== 'area') refuse('width', 'belongs to an area load.');
  if (size === 'point' && load.at === undefined)
    throw new InputError('at', 'is missing. Give the place of the point load, such as "2 m".');
  if (size !== 'point' && size !== 'reaction') refuse('at', 'belongs to a point load; a partial load has from and to.');
  if (load.at !== undefined) for (const key of ['from', 'to'] as const) refuse(key, 'belongs to a distributed load.');
  if ((load.to ?? Infinity) <= (load.from ?? 0)) throw new InputError('to', 'must lie beyond from.');
  return load;
}

export function combiningFields(): Shape<Combining> {
  const duration = described("In the code's own terms.", optional(field.text('a load duration')));
  const psi = (about: string): Field<number | undefined> =>
    described(about, optional(field.number({ min: 0, max: 1 })));
  const loadCase = field.object<LoadCaseDefinition>({
    type: described('The standard case that it behaves as.', optional(field.choice(loadTypes))),
    duration,
    psi0: psi('Combination factor (AS/NZS 1170.0: psi_c).'),
    psi1: psi('Frequent factor (AS/NZS 1170.0: psi_s).'),
    psi2: psi('Quasi-permanent factor (AS/NZS 1170.0: psi_l).'),
    exclusive: described('Cases with the same word here never act together.', optional(field.text('a word'))),
    patterned: described('Placed span by span; by default floor, storage and roof are.', optional(field.flag())),
  });
  const combination = field.object<GivenCombination>({
    name: optional(field.text('a name')),
    cases: described('The factor on each load case.', field.map(field.number({ min: 0, max: 10 }))),
    duration,
  });
  return {
    loadCases: described('Load cases of your own, and changes to the standard ones.', optional(field.map(loadCase))),
    combinations: described(
      "Combinations for strength, in place of the code's.",
      optional(field.list(combination, { max: 500 })),
    ),
  };
}

/** The loads and combinations that mean something else in each code, for a kind's `ambiguous`. */
export function ambiguousLoads(
  element: Combining & { readonly loads: readonly LoadSource[] },
  sizes: readonly string[],
): { readonly path: string; readonly message: string }[] {
  const found = element.loads.flatMap((load, index) => {
    const type = definitionOf(load.case ?? '', element.loadCases)?.type ?? load.case?.toLowerCase();
    if (type !== 'wind' && type !== 'snow') return [];
    const message = `One ${type} load serves several codes, but some read it as a characteristic value and others as one at strength level. Give a value for each code.`;
    return sizes.filter((key) => key in load).map((key) => ({ path: `loads[${index}].${key}`, message }));
  });
  const message =
    'One set of combinations serves several codes, but each has its own load factors. Give a set for each code.';
  return element.combinations ? [...found, { path: 'combinations', message }] : found;
}
