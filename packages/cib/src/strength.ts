// From characteristic values to design values: f_d = kmod f_k / γm.
import { assumed, tabulated, type Term, term } from '@timbercodes/calc';
import { materialValue } from '@timbercodes/elements/member';
import type { Material } from '@timbercodes/materials';
import { cibDensityClasses } from '@timbercodes/materials/cib';
import { type Context, NotChecked } from '@timbercodes/profile';
import { materialCoefficient, type SafetyFormat } from './factors/safety.js';
import { basisOptions } from './basis-options.js';
import type { Edition } from './variant.js';

/** The job's set of partial coefficients. */
export function safetyFormatOf(context: Context): SafetyFormat {
  const { safety } = context.options(basisOptions);
  if (!safety) {
    const message =
      'The code leaves the partial coefficients open: the CEB set is taken (1.35, 1.5, and 1.4 on strength). options.safety: nkb takes the Nordic set.';
    context.assume('default-safety', message, 'options.safety');
  }
  return safety ?? 'ceb';
}

/** γm of the job, for glulam or for anything else. */
export function materialCoefficientFor(glulam: boolean, context: Context): Term {
  if (context.overrides('gammaM')) return context.factor('gammaM', materialCoefficient('ceb'));
  const { failureClass, factoryControl } = context.options(basisOptions);
  const format = safetyFormatOf(context);
  if (!failureClass) {
    context.assume(
      'default-failure-class',
      'Failure is taken as serious, as in small dwellings and offices.',
      'options.failureClass',
    );
  }
  if (format === 'nkb' && glulam && factoryControl === undefined) {
    context.assume(
      'default-factory-control',
      'Glulam is taken as made under factory control.',
      'options.factoryControl',
    );
  }
  return materialCoefficient(format, failureClass, factoryControl ?? glulam);
}

const ofDesign = { unit: 'MPa', label: 'design strength' };

/** f_d. For tension across the grain, `kmod` is the lower one of its own. */
export function designStrength(characteristic: Term, kmod: Term, gammaM: Term): Term {
  return term(`${characteristic.symbol}_d`, ofDesign)`${kmod} * ${characteristic} / ${gammaM}`;
}

const across = {
  fc90: ['f_c_90', 'compressive strength across the grain'],
  ft90: ['f_t_90', 'tensile strength across the grain'],
} as const;

/** A strength across the grain. In 1983 it goes by the density class, unless the material has its own. */
export function strengthAcrossGrain(
  edition: Edition,
  material: Material,
  property: keyof typeof across,
  context: Context,
): Term {
  if (edition === 1979 || material.values[property]) return materialValue(material, property);
  const { densityClass } = context.options(basisOptions);
  const [symbol, label] = across[property];
  const about = { unit: 'MPa', role: 'strength', label } as const;
  if (densityClass)
    return tabulated(
      symbol,
      cibDensityClasses[densityClass][property],
      `CIB 1983 (UNIDO survey, Table 8-2), ${densityClass}`,
      about,
    );
  if (material.origin === 'carried') {
    throw new NotChecked(
      `The ${label} of ${material.name} is not carried from one code to another. Give options.densityClass.`,
      'options.densityClass',
    );
  }
  const message =
    'Strengths across the grain are those of the lightest density class, D300; options.densityClass sets another.';
  return assumed(symbol, cibDensityClasses.D300[property], message, about);
}

/** Neither edition has a rule for heat. */
export function remarkOnTemperature(temperature: number | undefined, context: Context): void {
  if (temperature === undefined) return;
  const message = 'The temperature has no effect: the CIB code has no factor for it.';
  if (temperature > 40)
    context.warn('temperature', `${message} Timber is weaker in sustained heat: set factors.kmod.`, 'temperature');
  else context.assume('temperature', message, 'temperature');
}
