import { given } from '@timbercodes/calc';
import type { MaterialKind, OwnMaterial } from '@timbercodes/materials';
import { InputError, parseUnit, unitSize } from '@timbercodes/units';
import { entryOf, oneOf } from '../numerics/ranges.js';
import { type AllowableProperty, allowableValue, roundAllowable } from './astm.js';
import type { MethodName } from './methods.js';
import type { CharacteristicStudy } from './study.js';

/** A property of a material that a column of tests can give. */
export type TestedProperty =
  'fm' | 'ft0' | 'ft90' | 'fc0' | 'fc90' | 'fv' | 'E' | 'E05' | 'G' | 'density' | 'densityMean';

/** The method of EN 14358 for each property, and its name in ASTM D2915 where that takes a tolerance limit. */
const properties: Readonly<Record<TestedProperty, { method: MethodName; astm?: AllowableProperty }>> = {
  fm: { method: 'en14358-lognormal', astm: 'bending' },
  ft0: { method: 'en14358-lognormal', astm: 'tension' },
  ft90: { method: 'en14358-lognormal' },
  fc0: { method: 'en14358-lognormal', astm: 'compression' },
  fc90: { method: 'en14358-lognormal' },
  fv: { method: 'en14358-lognormal', astm: 'shear' },
  E: { method: 'mean' },
  E05: { method: 'en14358-lognormal' },
  G: { method: 'mean' },
  density: { method: 'en14358-normal' },
  densityMean: { method: 'mean' },
};

/** The method that EN 14358 takes for a property: lognormal for a strength, normal for density, the mean for a modulus. */
export const usualMethod = (property: TestedProperty): MethodName => entryOf('property', property, properties).method;

/**
 * A study by one method as a job's own material, in MPa or kg/m³, on the basis that goes with the method. An ASTM
 * limit becomes an allowable value, rounded. Nothing is adjusted for size or moisture.
 */
export function testedMaterial(
  study: CharacteristicStudy,
  tested: TestedProperty,
  timber: MaterialKind = 'solid',
): OwnMaterial {
  const property = oneOf('property', tested, Object.keys(properties) as TestedProperty[]);
  const kind = oneOf('kind', timber, ['solid', 'hardwood', 'glulam', 'lvl']);
  const [result] = study.methods;
  if (!result?.characteristic || study.methods.length > 1)
    throw new InputError('method', 'a material comes of one method; name it');
  const { method: usual, astm } = properties[property];
  if ((usual === 'mean') !== (result.estimates === 'mean')) {
    const wanted = usual === 'mean' ? 'a mean' : 'a 5-percentile';
    throw new InputError(
      'method',
      `found ${result.method}, but ${property} is ${wanted}; give a method such as ${usual}`,
    );
  }
  const isDensity = property.startsWith('density');
  if (!study.unit)
    throw new InputError(
      'unit',
      `the results have no unit, which a material needs; give one such as ${isDensity ? 'kg/m3' : 'MPa'}`,
    );
  const value = result.characteristic * parseUnit(study.unit, isDensity ? 'density' : 'stress');
  if (!result.method.startsWith('astm'))
    return { kind, basis: result.method.startsWith('as4063') ? 'as1720' : 'en', [property]: value };
  if (!astm) throw new InputError('property', `found ${property}; an ASTM D2915 limit gives fm, ft0, fc0 or fv`);
  const psi = unitSize('psi');
  const allowable = allowableValue(
    given('x_k', value / psi, result.method, { unit: 'psi' }),
    astm,
    kind === 'hardwood' ? kind : 'softwood',
  );
  return { kind, basis: 'nds', [property]: roundAllowable(allowable.value, astm) * psi };
}
