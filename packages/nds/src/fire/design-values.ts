import { product, tabulated, type Term } from '@timbercodes/calc';
import type { State } from '@timbercodes/elements/member';
import { NotChecked } from '@timbercodes/profile';
import { shearReductionOf } from '../member/adjustment.js';
import type { Conditions } from '../member/conditions.js';
import type { DesignValues } from '../member/design-values.js';
import { flatStiffnessOf, flatUseFactorOf, sizeFactorOf, volumeFactorOf } from '../member/size-factors.js';
import { type Axis, referenceValue, type Wood } from '../member/wood.js';

// From the reference design value to the mean strength. That for shear is not in the table of 2018.
const toMean = {
  Fb: ['F_b_fi', 2.85, 'NDS Table 16.2.2, bending'],
  Ft: ['F_t_fi', 2.85, 'NDS Table 16.2.2, tension'],
  Fc: ['F_c_fi', 2.58, 'NDS Table 16.2.2, compression'],
  Emin: ['E_min_fi', 2.03, 'NDS Table 16.2.2, buckling'],
  Fv: ['F_v_fi', 2.75, 'AWC Technical Report 10, shear'],
} as const;

const ofFactor = { label: 'from design value to mean strength', role: 'safety' } as const;
const ofValue = { unit: 'MPa', label: 'mean value in fire', clause: 'NDS 16.2.2' };

/** The values in fire of `wood`, the whole section, by which the size factors go. No other adjustment applies. */
export function fireValues(wood: Wood, conditions: Conditions, { hogging, span }: State): DesignValues {
  const { context } = conditions;
  function mean(value: keyof typeof toMean, axis: Axis, further?: Term): Term {
    const [symbol, K, source] = toMean[value];
    const factors = [
      tabulated(`K_${value}`, K, source, ofFactor),
      referenceValue(wood, value, { axis, reversed: hogging }),
    ];
    return product(symbol, further ? [...factors, further] : factors, ofValue);
  }
  const sized = (value: 'Fb' | 'Ft' | 'Fc', axis: Axis = 'y'): Term =>
    mean(value, axis, sizeFactorOf(wood, value, axis, context));
  return {
    product: wood.product,
    // The limits of 50 are not applied to a charred section.
    beamLimit: Infinity,
    columnLimit: Infinity,
    bending: (axis) => ({
      Fb: sized('Fb', axis),
      flatUse: flatUseFactorOf(wood, axis, context),
      volume: volumeFactorOf(wood, axis, span, conditions),
    }),
    tension: () => sized('Ft'),
    compression: () => sized('Fc'),
    shear: (notched) => mean('Fv', 'y', shearReductionOf(wood, notched, conditions)),
    stability: (axis) => mean('Emin', axis, flatStiffnessOf(wood, 'Emin', axis)),
    bearing() {
      throw new NotChecked('NDS chapter 16 has no rule for bearing.', 'bearing');
    },
  };
}
