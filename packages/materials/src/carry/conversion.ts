import { type Annotation, constant, type FormulaTag, type Term, term } from '@timbercodes/calc';
import type { BasisName, Grade, MaterialKind, Property, Size } from '../material.js';
import { aboutOf, symbolOf } from '../symbols.js';

export type Values = Partial<Record<Property, Term>>;

/** What a change of basis must know of the timber besides its values. */
export type Timber = Pick<Grade, 'sizeAdjusted' | 'sizeFactors'> & { readonly kind: MaterialKind };

/** Begins the formula of one property on the basis that is being reached. */
export type StepTo = (property: Property, about?: Annotation) => FormulaTag;

/** The way between one basis and the EN basis, in both directions. */
export interface Conversion {
  /** As in "carried from …". */
  readonly name: string;
  /** Never tried against timber that is graded on both bases. */
  readonly unverified?: boolean;
  /** What own values on this basis stand for at this size, as a catalogue's row would say it. */
  ownRow?(kind: MaterialKind, size: Size | undefined): Pick<Grade, 'sizeAdjusted' | 'lostInCarrying'>;
  toEn(values: Values, timber: Timber, step: StepTo): Values;
  fromEn(values: Values, timber: Timber, step: StepTo): Values;
}

export function stepsTo(basis: BasisName, clause: string, unverified: boolean | undefined): StepTo {
  return (property, about) => term(symbolOf(property, basis), { ...aboutOf(property), clause, unverified, ...about });
}

/** Those of these properties that there are, unchanged but for their symbols. */
export function unchanged(values: Values, step: StepTo, ...kept: readonly Property[]): Values {
  const result: Values = {};
  for (const property of kept) {
    const value = values[property];
    if (value) result[property] = step(property)`${value}`;
  }
  return result;
}

/** The share of the breadth that EN 1995-1-1 counts in shear; other codes have the cracks in their strength. */
export const crackFactor = (): Term =>
  constant('k_crack', 0.67, 'share of the breadth that is taken to be free of cracks', {
    label: 'allowance for cracks',
  });

const ofCeiling = { unit: 'MPa', label: 'ceiling on shear strength' };

/** EN classes of softwood give no more in shear, whatever their other strengths. */
export const shearCeiling = ({ kind }: Timber): Term =>
  kind === 'glulam'
    ? constant('f_v_max', 3.5, 'the shear strength of every EN 14080 class', ofCeiling)
    : constant('f_v_max', 4, 'the highest shear strength of an EN 338 softwood class', ofCeiling);

const densityRatio = ({ kind }: Timber): Term =>
  constant('k_rho', kind === 'glulam' ? 1.1 : 1.2, 'mean over characteristic density, as in the EN classes', {
    label: 'ratio of densities',
  });

/** Both densities on the EN basis, where one of them is known. */
export function withDensities(values: Values, timber: Timber, step: StepTo): Values {
  const { density, densityMean } = values;
  if (density && !densityMean)
    return { ...values, densityMean: step('densityMean')`${densityRatio(timber)} * ${density}` };
  if (densityMean && !density) return { ...values, density: step('density')`${densityMean} / ${densityRatio(timber)}` };
  return values;
}

/** Oven-dry wood of relative density 1, with 12 % of moisture added. */
export const moistUnitDensity = (): Term =>
  constant('rho_12', 1120, 'the density of water, and 12 % for moisture', {
    unit: 'kg/m3',
    label: 'density for a relative density of 1',
  });
