import { assumed, constant, tabulated, type Term, term } from '@timbercodes/calc';
import type { Material } from '@timbercodes/materials';
import { cibDensityClasses, type CibDensityClassName, isCibGrade } from '@timbercodes/materials/cib';
import type { Context } from '@timbercodes/profile';
import { basisOptions } from './basis-options.js';

const ofRelative = { label: 'relative density' };
const ofMean = { unit: 'kg/m3', label: 'mean density' };
const moist = /* @__PURE__ */ constant(
  'rho_12',
  1120,
  'density at 12 % moisture of timber whose relative density is 1',
  { unit: 'kg/m3' },
);

const ofClass = (name: CibDensityClassName): Term =>
  tabulated('rho', cibDensityClasses[name].relativeDensity, `CIB 1983 (UNIDO survey, Table 8-2), ${name}`, ofRelative);

/** ρ: the 5th percentile of oven-dry mass over conditioned volume, relative to water. No strength class implies one. */
export function relativeDensity({ values: { specificGravity, density } }: Material, context: Context): Term {
  if (specificGravity) return specificGravity;
  if (density) return term('rho', ofRelative)`${density} / ${moist}`;
  const { densityClass } = context.options(basisOptions);
  if (densityClass) return ofClass(densityClass);
  const message =
    'Joints are worked out for the lightest density class, D300 (relative density 0.32); options.densityClass sets another.';
  return assumed('rho', cibDensityClasses.D300.relativeDensity, message, ofRelative);
}

/** For self-weight. The mean is taken as 1.2 times the 5th percentile. */
export function meanDensity({ values, kind, grade }: Material, context: Context): Term {
  if (values.densityMean) return values.densityMean;
  const { densityClass } = context.options(basisOptions);
  if (densityClass) return term('rho_mean', ofMean)`1.2 * ${moist} * ${ofClass(densityClass)}`;
  const heavy = kind === 'hardwood' || (isCibGrade(grade) && kind !== 'glulam' && grade.fm >= 38);
  const name = heavy ? 'D800' : 'D400';
  const density = 1.2 * moist.value * cibDensityClasses[name].relativeDensity;
  const message = `Self-weight is for ${Math.round(density)} kg/m³, the mean of density class ${name}; options.densityClass sets another.`;
  return assumed('rho_mean', density, message, ofMean);
}
