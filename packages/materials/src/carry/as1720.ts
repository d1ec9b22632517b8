import { constant, type Term } from '@timbercodes/calc';
import { type Conversion, crackFactor, shearCeiling, unchanged } from './conversion.js';

const shearFree = (): Term =>
  constant('k_E', 1.05, 'shear-free over apparent modulus', { label: 'allowance for shear in E' });

/** AS 1720.1 characteristic values: 5th percentiles as in Europe, but an apparent modulus and no 5th percentile of it. */
export const as1720Conversion: Conversion = {
  name: 'AS 1720.1 characteristic values',
  unverified: true,

  toEn(values, timber, step) {
    const { fv, E } = values;
    const en = unchanged(values, step, 'fm', 'ft0', 'fc0');
    if (fv) en.fv = step('fv')`min(${fv} / ${crackFactor()}, ${shearCeiling(timber)})`;
    if (E) {
      en.E = step('E')`${shearFree()} * ${E}`;
      const ratio = constant(
        'k_05',
        timber.kind === 'glulam' ? 5 / 6 : 0.67,
        '5th percentile over mean modulus, as in the EN classes',
        { label: 'ratio of moduli' },
      );
      en.E05 = step('E05')`${ratio} * ${en.E}`;
      en.G = step('G')`${en.E} / 16`;
    }
    for (const listed of ['G', 'density', 'densityMean'] as const) if (values[listed]) en[listed] = values[listed];
    return en;
  },

  fromEn(values, _timber, step) {
    const { fv, E } = values;
    const australian = unchanged(values, step, 'fm', 'ft0', 'fc0');
    if (fv) australian.fv = step('fv')`${crackFactor()} * ${fv}`;
    if (E) australian.E = step('E')`${E} / ${shearFree()}`;
    for (const listed of ['G', 'densityMean'] as const) if (values[listed]) australian[listed] = values[listed];
    return australian;
  },
};
