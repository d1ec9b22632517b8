// What a grade leaves open, and the job's options settle: seasoning, species and climate.
import { assumed, given, tabulated, type Term } from '@timbercodes/calc';
import type { Material } from '@timbercodes/materials';
import {
  type As1720SpeciesState,
  findAs1720Species,
  isAs1720FGrade,
  isAs1720JointGroup,
  isAs1720Mgp,
} from '@timbercodes/materials/as1720';
import { chooseWord, type Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { capacityFactor, type CapacityRow } from './factors/capacity.js';
import {
  lvlMoistureFactor,
  moistureFactor,
  partialSeasoningFactor,
  temperatureFactor,
  unseasonedMoistureFactor,
} from './factors/climate.js';
import { type TimberOptions, timberOptions } from './timber-options.js';

/** A material in its state of seasoning and its climate. */
export interface Timber {
  readonly material: Material;
  readonly seasoned: boolean;
  readonly hardwood: boolean;
  readonly species?: As1720SpeciesState;
  /** Annual mean moisture content, in per cent. */
  readonly emc: Term;
  readonly options: TimberOptions;
}

const services = ['dry', 'humid', 'wet'] as const;
const ofMoisture = { label: 'moisture content in service, per cent' };
const sheltered = 'Sheltered outdoor timber in most of Australia stays under 15 % and is dry.';

/** The standard has no service classes, only the moisture content. */
export function moistureInService(typed: string, { emc }: TimberOptions): Term {
  const service = chooseWord(typed, services, 'service');
  if (emc !== undefined) return given('EMC', emc, 'options.emc', ofMoisture);
  if (service === 'dry')
    return tabulated(
      'EMC',
      15,
      'service: dry, which includes sheltered outdoor timber in most of Australia',
      ofMoisture,
    );
  const value = service === 'humid' ? 20 : 25;
  return assumed(
    'EMC',
    value,
    `Service "${service}" is read as a moisture content of ${value} %; options.emc sets another. ${sheltered}`,
    ofMoisture,
  );
}

export const isSawn = ({ kind }: Material): boolean => kind === 'solid' || kind === 'hardwood';

/** Refuses a strength or joint group of the other state of seasoning. */
export function refuseContradiction(group: string | undefined, path: string, seasoned: boolean, stated: boolean): void {
  if (group === undefined || group.includes('D') === seasoned) return;
  const [is, other] = seasoned ? ['seasoned', 'unseasoned'] : ['unseasoned', 'seasoned'];
  const series = `${group[0]}${seasoned ? 'D' : ''}`;
  const remedy = stated
    ? `Give a group of the ${series} series.`
    : `Set options.seasoned: ${!seasoned}, or give a group of the ${series} series.`;
  throw new InputError(path, `found ${group}, a group of ${other} timber, but the timber is ${is}. ${remedy}`);
}

/** Reads a material with the options. `green` makes sawn timber unseasoned where `options.seasoned` does not say. */
export function timberOf(material: Material, service: string, context: Context, green = false): Timber {
  const options = context.options(timberOptions);
  const alwaysSeasoned = !isSawn(material) || isAs1720Mgp(material.grade);
  if (alwaysSeasoned && options.seasoned === false) {
    throw new InputError(
      'options.seasoned',
      `found false, but ${material.name} is always seasoned. Leave it out, or use an F-grade.`,
    );
  }
  const named = isAs1720JointGroup(material.grade) ? material.grade.jointGroup : undefined;
  const seasoned = named ? named.includes('D') : alwaysSeasoned || (options.seasoned ?? !green);
  const stated = alwaysSeasoned || named !== undefined || options.seasoned !== undefined;
  if (!named) {
    refuseContradiction(options.strengthGroup, 'options.strengthGroup', seasoned, stated);
    refuseContradiction(options.jointGroup, 'options.jointGroup', seasoned, stated);
  }
  if (!stated && seasoned) {
    const message = `${material.name} is taken as seasoned. Much sawn timber is sold unseasoned, and then creeps half as much again: set options.seasoned.`;
    context.assume('default-seasoned', message, 'options.seasoned');
  }
  const species = options.species === undefined ? undefined : findAs1720Species(options.species);
  if (species && options.hardwood === !species.hardwood) {
    const sort = species.hardwood ? 'hardwood' : 'softwood';
    throw new InputError(
      'options.hardwood',
      `found ${options.hardwood}, but ${species.name} is a ${sort}. Leave it out.`,
    );
  }
  return {
    material,
    seasoned,
    hardwood: options.hardwood ?? species?.hardwood ?? material.kind === 'hardwood',
    species: seasoned ? species?.seasoned : species?.unseasoned,
    emc: moistureInService(service, options),
    options,
  };
}

/** phi of this row, in the job's category. */
export function capacityFactorFor(row: CapacityRow, context: Context): Term {
  const { category } = context.options(timberOptions);
  if (category === undefined && !context.overrides('phi')) {
    const message =
      'Category 2 is taken: a primary member or joint, or one of a house that affects more than 25 m². Set options.category for another.';
    context.assume('default-category', message, 'options.category');
  }
  return context.factor('phi', capacityFactor(row, category ?? 2));
}

export function capacityRowOf({ kind, grade }: Material): CapacityRow {
  if (isAs1720FGrade(grade) || isAs1720Mgp(grade)) return grade.capacityRow;
  return kind === 'glulam' || kind === 'lvl' ? kind : 'low';
}

/** k4 and k6. `k4Along` serves tension and shear, where LVL has a factor of its own. */
export function climateFactors(
  { material, seasoned, emc, options }: Timber,
  leastDimension: number,
  context: Context,
): { readonly k4: Term; readonly k4Along: Term; readonly k6: Term } {
  const drying = options.partialSeasoning === true;
  const k4 = context.factor(
    'k4',
    seasoned ? moistureFactor(emc) : drying ? partialSeasoningFactor(leastDimension) : unseasonedMoistureFactor,
  );
  if (drying && !seasoned && emc.value >= 25) {
    context.warn(
      'partial-seasoning-wet',
      'options.partialSeasoning counts on the timber drying, but its service is wet.',
      'options.partialSeasoning',
    );
  }
  return {
    k4,
    k4Along: material.kind === 'lvl' ? context.factor('k4', lvlMoistureFactor(emc)) : k4,
    k6: context.factor('k6', temperatureFactor(options.tropical ?? false, seasoned)),
  };
}

/** The standard's only allowance for heat is k6, for the climate of the north. */
export function remarkOnTemperature(temperature: number | undefined, context: Context): void {
  if (temperature === undefined) return;
  const message = 'The temperature has no effect: AS 1720.1 allows only for a tropical climate (options.tropical).';
  if (temperature > 40)
    context.warn('temperature', `${message} Timber is weaker in sustained heat: set factors.k6.`, 'temperature');
  else context.assume('temperature', message, 'temperature');
}
