import type { Material } from '@timbercodes/materials';
import { isNdsGlulam, isNdsLumber, isNdsMsr, isNdsScl, isNdsTimber } from '@timbercodes/materials/nds';
import { InputError } from '@timbercodes/units';
import { inInches } from '../us-units.js';
import type { Conditions } from './conditions.js';
import { isSawn, isWeakAxis, type Wood } from './wood.js';

/** Refuses structural composite lumber in wet service, unless the job gives its C_M. */
export function requireFitForService({ kind }: Material, { wet, context }: Conditions): void {
  if (!wet || kind !== 'lvl' || context.overrides('CM')) return;
  const message = `found "wet", but structural composite lumber is for dry use. Use dry, or give its maker's factors.CM.`;
  throw new InputError('service', message);
}

/** Refuses or warns of a product that does not suit its service condition. */
export function remarkOnService(wood: Wood, conditions: Conditions): void {
  const { service, options, context } = conditions;
  const { grade } = wood.material;
  if (service === 'dry') return;
  if (service === 'humid' && !isSawn(wood)) {
    const message =
      'humid is taken as dry service, which for glued products means under 16 % moisture. If more, give wet.';
    context.warn('humid-glued-product', message, 'service');
  }
  if (service !== 'wet') return;
  requireFitForService(wood.material, conditions);
  const species = isNdsLumber(grade) || isNdsMsr(grade) || isNdsTimber(grade) ? grade.species : '';
  if (/^(DF|Hem-Fir|SPF)/.test(species) && options.incised === undefined && !context.overrides('Ci')) {
    const message = `${species} that is treated for wet service is usually incised, and then weaker. Give options.incised.`;
    context.warn('incising-not-stated', message, 'options.incised');
  }
}

function remarkOnGrade({ material: { grade }, b, h }: Wood, { context }: Conditions): void {
  if (isNdsLumber(grade) && grade.species === 'Hem-Fir (N)') {
    const message =
      'Hem-Fir (N) lumber was given new values on 1 April 2025, and these are the older. Give the new as your own.';
    context.warn('superseded-values', message, 'material');
  }
  if (!isNdsGlulam(grade) || grade.psi.Fb < 2800) return;
  // Notes to Supplement Table 5A on 28F and 30F, whose laminations are 1 3/8 in thick.
  if (inInches(h.value) > 15 * 1.375) {
    const message = `Over 15 laminations ${grade.name} has E = 2,000,000 psi and Emin = 1,060,000 psi, less than is used here.`;
    context.warn('deep-layup', message, 'section');
  }
  if (grade.psi.Fb === 3000 && inInches(b.value) > 6) {
    context.warn('wide-layup', `${grade.name} is made up to a nominal width of 6 in only.`, 'section');
  }
}

/** Warns of what the tables do not quite cover. */
export function remarkOnProduct(wood: Wood, conditions: Conditions): void {
  const { options, context } = conditions;
  const { product, size, h, material } = wood;
  remarkOnGrade(wood, conditions);
  if (isSawn(wood) && !size.standard) {
    const message = `This is no US size. It keeps its real section, and takes the factors of a ${size.nominalThickness}x${size.nominalWidth}.`;
    context.warn('not-a-us-size', message, 'section');
  }
  if (options.incised && !isSawn(wood)) {
    context.warn(
      'incised-glued-product',
      'The NDS has no incising factor for glued products: ask the maker.',
      'options.incised',
    );
  }
  if (product === 'glulam' && material.origin === 'catalogue' && inInches(h.value) < 5.5) {
    context.warn('few-laminations', 'Glulam of under 4 laminations has other values than those used here.', 'section');
  }
  if (isNdsScl(material.grade)) {
    context.warn(
      'makers-values',
      "These are one maker's values, on edge. The product's own report governs.",
      'material',
    );
  }
  if (product === 'scl' && isWeakAxis(wood, 'y')) {
    context.warn(
      'flatwise-composite',
      'This piece lies flat, where its maker gives other values for shear and bearing.',
      'section',
    );
  }
}
