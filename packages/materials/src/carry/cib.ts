import { constant, type Term } from '@timbercodes/calc';
import { type Conversion, crackFactor, moistUnitDensity, shearCeiling, type Timber, unchanged } from './conversion.js';

const glulamDepthFactor = (): Term =>
  constant('k_depth_ref', 0.926, 'the CIB depth factor of glulam from 300 mm to 600 mm, (1/2)^(1/9)', {
    label: 'factor to the EN reference size',
  });

const changesDepth = ({ kind, sizeAdjusted }: Timber): boolean => kind === 'glulam' && !sizeAdjusted;

/** CIB characteristic values, from which the EN ones descend. Its relative density is of oven-dry mass. */
export const cibConversion: Conversion = {
  name: 'CIB characteristic values',

  toEn(values, timber, step) {
    const { fm, fv, specificGravity } = values;
    const en = unchanged(values, step, 'fm', 'ft0', 'fc0', 'E05');
    if (fm && changesDepth(timber)) en.fm = step('fm')`${glulamDepthFactor()} * ${fm}`;
    if (fv) en.fv = step('fv')`min(${fv} / ${crackFactor()}, ${shearCeiling(timber)})`;
    for (const listed of ['E', 'G', 'density', 'densityMean'] as const) if (values[listed]) en[listed] = values[listed];
    if (specificGravity) en.density = step('density')`${moistUnitDensity()} * ${specificGravity}`;
    return en;
  },

  fromEn(values, timber, step) {
    const { fm, fv, density } = values;
    const cib = unchanged(values, step, 'fm', 'ft0', 'fc0', 'E05');
    if (fm && changesDepth(timber)) cib.fm = step('fm')`${fm} / ${glulamDepthFactor()}`;
    if (fv) cib.fv = step('fv')`${crackFactor()} * ${fv}`;
    for (const listed of ['E', 'G', 'density', 'densityMean'] as const)
      if (values[listed]) cib[listed] = values[listed];
    if (density) cib.specificGravity = step('specificGravity')`${density} / ${moistUnitDensity()}`;
    return cib;
  },
};
