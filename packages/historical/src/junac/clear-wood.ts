import { type Term, tabulated, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { measured, positive } from '../working-stress/clear-wood.js';
import { survey } from '../working-stress/stresses.js';

/** Ultimate stresses of small clear green specimens, in MPa. That they are 5th percentiles is unverified. */
export interface JunacClearWood {
  readonly fm: Value;
  readonly fc0: Value;
  readonly fv: Value;
  readonly fc90: Value;
}

const factors = { fm: [0.8, 0.9, 2, 1.15], fc0: [1, 1, 1.6, 1.25], fv: [1, 1, 4, 1], fc90: [1, 1, 1.6, 1] } as const;

/** Allowable stresses by the handbook's factors for quality, size, safety and duration (UNIDO 1992 survey, Table 7-2). */
export function junacAllowableStresses(clear: JunacClearWood): Record<keyof JunacClearWood, Term> {
  function reduced(property: keyof JunacClearWood, symbol: string): Term {
    const [quality, size, safety, duration] = factors[property];
    const cell = (name: string, factor: number): Term => tabulated(name, factor, `${survey('Table 7-2')}, ${property}`);
    const ultimate = measured(clear[property], 'f_u', property);
    return term(symbol, {
      unit: 'MPa',
      label: 'allowable stress',
    })`${cell('FC', quality)} * ${cell('FT', size)} / (${cell('FS', safety)} * ${cell('FDC', duration)}) * ${ultimate}`;
  }
  return {
    fm: reduced('fm', 'f_m'),
    fc0: reduced('fc0', 'f_c_0'),
    fv: reduced('fv', 'f_v'),
    fc90: reduced('fc90', 'f_c_90'),
  };
}

/** The group that goes with a basic density in kg/m³, from 400 up. These limits are not in the survey, and unverified. */
export function junacGroup(basicDensity: number): 'A' | 'B' | 'C' {
  if (positive(basicDensity, 'basicDensity') < 400) {
    throw new InputError('basicDensity', `found ${basicDensity} kg/m³, below group C. Give at least 400 kg/m³.`);
  }
  return basicDensity >= 710 ? 'A' : basicDensity >= 560 ? 'B' : 'C';
}
