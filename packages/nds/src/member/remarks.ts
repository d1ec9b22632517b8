import { isNdsLumber, isNdsMsr, isNdsScl, isNdsTimber } from '@timbercodes/materials/nds';
import { InputError } from '@timbercodes/units';
import { inInches } from '../us-units.js';
import type { Conditions } from './conditions.js';
import { isSawn, isWeakAxis, type Wood } from './wood.js';

/** Refuses or warns of a product that does not suit its service condition. */
export function remarkOnService(wood: Wood, { service, options, context }: Conditions): void {
  const { grade } = wood.material;
  if (service === 'dry') return;
  if (service === 'humid' && !isSawn(wood)) {
    const message =
      'humid is taken as dry service, which for glued products means under 16 % moisture. If more, give wet.';
    context.warn('humid-glued-product', message, 'service');
  }
  if (service !== 'wet') return;
  if (wood.product === 'scl' && !context.overrides('CM')) {
    const message = `found "wet", but structural composite lumber is for dry use. Use dry, or give its maker's factors.CM.`;
    throw new InputError('service', message);
  }
  const species = isNdsLumber(grade) || isNdsMsr(grade) || isNdsTimber(grade) ? grade.species : '';
  if (/^(DF|Hem-Fir|SPF)/.test(species) && options.incised === undefined && !context.overrides('Ci')) {
    const message = `${species} that is treated for wet service is usually incised, and then weaker. Give options.incised.`;
    context.warn('incising-not-stated', message, 'options.incised');
  }
}

/** Warns of what the tables do not quite cover. */
export function remarkOnProduct(wood: Wood, { options, context }: Conditions): void {
  const { product, size, h, material } = wood;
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
