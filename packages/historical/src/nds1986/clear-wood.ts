import { constant, given, type Term, tabulated, term, type Value } from '@timbercodes/calc';
import { chooseWord } from '@timbercodes/profile';
import { measured, positive } from '../working-stress/clear-wood.js';
import { survey } from '../working-stress/stresses.js';

/** The bending strength of each grade as a share of that of clear wood, by use and grade (UNIDO 1992 survey 1.1). */
export const nds1986StrengthRatios: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  'structural light framing': { 'Select Structural': 0.67, 'No.1': 0.55, 'No.2': 0.45, 'No.3': 0.26 },
  'light framing': { Construction: 0.34, Standard: 0.19, Utility: 0.09 },
  'joists and planks': { 'Select Structural': 0.65, 'No.1': 0.55, 'No.2': 0.45, 'No.3': 0.26 },
  studs: { Stud: 0.26 },
  'appearance framing': { Appearance: 0.55 },
};

/** Small clear green specimens of a species, and the grade to be cut from it. Stresses in MPa. */
export interface Nds1986ClearWood {
  readonly wood: 'softwood' | 'hardwood';
  /** The 5th percentile of the modulus of rupture, and the mean modulus of elasticity. */
  readonly fm: Value;
  readonly E: Value;
  /** The grade's strength ratio in bending, and the depth of the piece in mm. */
  readonly strengthRatio: number;
  readonly depth: number;
  /** 5th percentiles, each with the grade's ratio for it, which the survey does not give. */
  readonly fc0?: { readonly strength: Value; readonly ratio: number };
  readonly fv?: { readonly strength: Value; readonly ratio: number };
  /** The mean strength across the grain. */
  readonly fc90?: Value;
  /** Dense Douglas fir or Southern Pine. */
  readonly dense?: boolean;
}

/** For ten years of load on green wood, unrounded. */
export type Nds1986AllowableStresses = Record<'fm' | 'ft0' | 'E' | 'G', Term> &
  Partial<Record<'fc0' | 'fv' | 'ft90' | 'fc90', Term>>;

const divisors = {
  softwood: { fm: 2.1, fc0: 1.9, fv: 4.1, fc90: 1.67, E: 0.94 },
  hardwood: { fm: 2.3, fc0: 2.1, fv: 4.5, fc90: 1.67, E: 0.94 },
};

const ofStress = { unit: 'MPa', label: 'allowable stress' };

export const shearModulus = (E: Term): Term => term('G_mean', { unit: 'MPa', label: 'shear modulus' })`0.069 * ${E}`;

/** Allowable stresses from tests of clear wood (UNIDO 1992 survey 1.2). The increase for drying is not given there. */
export function nds1986AllowableStresses(clear: Nds1986ClearWood): Nds1986AllowableStresses {
  const wood = chooseWord(clear.wood, ['softwood', 'hardwood'], 'wood');
  const ratioOf = (ratio: number, field: string): Term =>
    given('r', positive(ratio, field, 1), field, { label: 'strength ratio' });
  function basic(property: keyof typeof divisors.softwood, value: Value): Term {
    const divisor = tabulated('k_adj', divisors[wood][property], `${survey('1.2.2')}, ${wood}, ${property}`);
    const increase = !clear.dense || property === 'fv' ? 1 : property === 'E' ? 1.05 : 1.17;
    const density = constant('k_dense', increase, clear.dense ? 'dense grade' : 'no dense grade');
    return term(`${property}_clear`, {
      unit: 'MPa',
    })`${density} * ${measured(value, `${property}_test`, property)} / ${divisor}`;
  }
  const graded = (symbol: string, property: 'fc0' | 'fv'): Term | undefined => {
    const tested = clear[property];
    return (
      tested &&
      term(symbol, ofStress)`${ratioOf(tested.ratio, `${property}.ratio`)} * ${basic(property, tested.strength)}`
    );
  };

  const ratio = ratioOf(clear.strengthRatio, 'strengthRatio');
  const rupture = basic('fm', clear.fm);
  const specimen = constant('d_test', 50.8, 'depth of a clear specimen, 2 in', { unit: 'mm' });
  const depth = given('d', positive(clear.depth, 'depth'), 'depth', { unit: 'mm' });
  const size = term('C_F', { label: 'size factor', unverified: true })`(${specimen} / ${depth})^(1 / 9)`;
  const quality = tabulated(
    'k_E',
    ratio.value >= 0.55 ? 1 : ratio.value >= 0.45 ? 0.9 : 0.8,
    `${survey('1.2.4')}, by strength ratio`,
  );
  const E = term('E', { unit: 'MPa', label: 'mean modulus' })`${quality} * ${basic('E', clear.E)}`;
  const [fc0, fv] = [graded('F_c', 'fc0'), graded('F_v', 'fv')];
  return {
    fm: term('F_b', ofStress)`${ratio} * ${size} * ${rupture}`,
    ft0: term('F_t', ofStress)`0.55 * ${ratio} * ${rupture}`,
    E,
    G: shearModulus(E),
    ...(fc0 && { fc0 }),
    ...(fv && { fv, ft90: term('F_t_90', ofStress)`0.33 * ${fv}` }),
    ...(clear.fc90 !== undefined && { fc90: basic('fc90', clear.fc90).with(ofStress, 'F_c_90') }),
  };
}

/** A modulus that 95 % or 84 % of the pieces exceed, for where deflection is critical (UNIDO 1992 survey 1.4.1.2). */
export function nds1986LowerModulus(E: Value, grading: 'visual' | 'machine', percentile: 5 | 16 = 5): Term {
  const scatter = tabulated('V', grading === 'machine' ? 0.11 : 0.25, `${survey('1.4.1.2')}, ${grading} grading`);
  const z = constant('z', percentile === 16 ? 1 : 1.645, `${percentile}th percentile of the normal distribution`);
  return term('E_low', { unit: 'MPa', label: 'lower modulus' })`${measured(E, 'E', 'E')} * (1 - ${z} * ${scatter})`;
}
