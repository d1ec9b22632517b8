import { constant, type Term, term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { ndsSize } from '../nds/size.js';
import {
  type Conversion,
  crackFactor,
  moistUnitDensity,
  shearCeiling,
  type Timber,
  type Values,
} from './conversion.js';

type Axial = 'fm' | 'ft0' | 'fc0';
const axial: readonly Axial[] = ['fm', 'ft0', 'fc0'];

/** The divisors of ASTM D1990 and D245, which take a short test's 5th percentile to ten years of load, with safety. */
function reduction(property: Axial | 'fv', { kind }: Timber): Term {
  const [softwood, hardwood] = property === 'fc0' ? [1.9, 2.1] : property === 'fv' ? [2.1, 2.1] : [2.1, 2.3];
  const source = 'the 5th percentile of a short test over the NDS reference design value';
  return constant('k_basis', kind === 'hardwood' ? hardwood : softwood, source, { label: 'load duration and safety' });
}

const ofSize = { label: 'factor to the EN reference size' };

/** From the size that an NDS value stands for to the size that an EN value stands for. */
function sizeFactor(property: Axial, { kind, sizeAdjusted, sizeFactors }: Timber): Term | undefined {
  const own = sizeFactors?.[property];
  if (own !== undefined) return constant('C_F_ref', own, 'NDS Supplement Table 4A, size factor of this grade', ofSize);
  if (sizeAdjusted) return undefined;
  if (kind !== 'glulam') {
    return constant('C_F_ref', property === 'fc0' ? 1.1 : 1.3, 'NDS Supplement Table 4A, size factor of a 2x6', ofSize);
  }
  return property === 'fm'
    ? constant('C_V_ref', 0.875, 'NDS 5.3.6, volume factor of a test beam 600 mm deep', ofSize)
    : undefined;
}

const uncrackedShare = ({ kind }: Timber): Term =>
  kind === 'glulam'
    ? crackFactor()
    : constant('k_crack', 0.5, 'the allowance for splits in the shear values of sawn wood', {
        label: 'allowance for cracks',
        unverified: true,
      });

const shearFree = ({ kind }: Timber): Term =>
  constant('k_E', kind === 'glulam' ? 1.05 : 1.03, 'NDS Appendix D, shear-free over apparent modulus', {
    label: 'allowance for shear in E',
  });

const stabilitySafety = (): Term =>
  constant('k_Emin', 1.66, 'NDS Appendix D, factor of safety in Emin', { label: 'safety in Emin' });

/** Emin from E, by NDS Appendix D; sawn wood counts as visually graded. */
function leastModulus(E: Term, timber: Timber): Term {
  const scatter = constant('COV_E', timber.kind === 'glulam' ? 0.1 : 0.25, 'NDS Appendix F, scatter of the modulus', {
    label: 'coefficient of variation',
  });
  const about = { unit: 'MPa', clause: 'NDS Appendix D', label: 'Emin that goes with this E' };
  return term('E_min_D', about)`${E} * (1 - 1.645 * ${scatter}) * ${shearFree(timber)} / ${stabilitySafety()}`;
}

/** NDS reference design values: allowable stresses for ten years of load, and an apparent modulus. */
export const ndsConversion: Conversion = {
  name: 'NDS reference design values',

  ownRow(kind, size) {
    if (kind === 'glulam') return {};
    if (size && ndsSize(size).class !== 'lumber') return { sizeAdjusted: true };
    return {
      lostInCarrying:
        'The values are read as those of Table 4A, and take the size factors of a 2x6. That is up to 30 % too high for Southern Pine, MSR, or values that hold a size factor already.',
    };
  },

  toEn(values, timber, step) {
    const { fv, E, specificGravity: gravity } = values;
    const en: Values = {};
    for (const property of axial) {
      const value = values[property];
      if (!value) continue;
      const [k, size] = [reduction(property, timber), sizeFactor(property, timber)];
      en[property] = size ? step(property)`${k} * ${size} * ${value}` : step(property)`${k} * ${value}`;
    }
    if (fv) {
      const share = uncrackedShare(timber);
      en.fv = step('fv', {
        unverified: share.about.unverified,
      })`min(${reduction('fv', timber)} * ${fv} / ${share}, ${shearCeiling(timber)})`;
    }
    if (E) {
      en.E = step('E')`${shearFree(timber)} * ${E}`;
      en.G = step('G')`${en.E} / 16`;
    }
    const Emin = values.E05 ?? (E && leastModulus(E, timber));
    if (Emin) en.E05 = step('E05')`${stabilitySafety()} * ${Emin}`;
    if (values.density) en.density = values.density;
    if (values.densityMean) en.densityMean = values.densityMean;
    else if (gravity)
      en.densityMean = step('densityMean')`${moistUnitDensity()} * ${gravity} / (1 + 0.108 * ${gravity})`;
    return en;
  },

  fromEn(values, timber, step) {
    const { fv, E, E05, densityMean } = values;
    const nds: Values = {};
    for (const property of axial) {
      const value = values[property];
      if (!value) continue;
      const [k, size] = [
        reduction(property, timber),
        sizeFactor(property, { kind: timber.kind, sizeAdjusted: timber.sizeAdjusted }),
      ];
      nds[property] = size ? step(property)`${value} / (${k} * ${size})` : step(property)`${value} / ${k}`;
    }
    if (fv) {
      const share = uncrackedShare(timber);
      nds.fv = step('fv', { unverified: share.about.unverified })`${share} * ${fv} / ${reduction('fv', timber)}`;
    }
    if (E) nds.E = step('E')`${E} / ${shearFree(timber)}`;
    if (E05) {
      nds.E05 = nds.E
        ? step('E05')`min(${E05} / ${stabilitySafety()}, ${leastModulus(nds.E, timber)})`
        : step('E05')`${E05} / ${stabilitySafety()}`;
    }
    if (densityMean) {
      if (densityMean.value > 1600) {
        throw new InputError(
          '',
          `Found a mean density of ${Math.round(densityMean.value)} kg/m³; no wood is above 1600 kg/m³.`,
        );
      }
      nds.specificGravity = step('specificGravity')`${densityMean} / (${moistUnitDensity()} - 0.108 * ${densityMean})`;
    }
    return nds;
  },
};
