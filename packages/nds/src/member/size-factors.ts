// Which of the size factors a piece of wood takes, with the job's overrides.
import { assumed, constant, given, type Term } from '@timbercodes/calc';
import { isNdsGlulam, isNdsLumber, isNdsMsr, isNdsTimber } from '@timbercodes/materials/nds';
import { type Context, NotChecked } from '@timbercodes/profile';
import {
  aboutFlatUse,
  aboutSize,
  aboutVolume,
  compositeVolumeFactor,
  flatUseFactor,
  glulamFlatUseFactor,
  type NominalSize,
  type SizedValue,
  sizeFactor,
  southernPineSizeFactor,
  timberFlatUseFactor,
  timberSizeFactor,
  volumeFactor,
} from '../factors/size.js';
import { foot } from '../us-units.js';
import type { Conditions } from './conditions.js';
import { type Axis, isSawn, isWeakAxis, type Wood } from './wood.js';

const nominal = ({ size }: Wood): NominalSize => ({ thickness: size.nominalThickness, width: size.nominalWidth });
const noSizeFactor = (why: string): Term => constant('C_F', 1, why, aboutSize);

function listedSizeFactor(wood: Wood, value: SizedValue, axis: Axis): Term {
  const { material, product, b, h } = wood;
  const { grade } = material;
  if (material.sizeAdjusted) return noSizeFactor('the values are those of this size');
  if (product === 'timber') {
    if (value !== 'Fb') return noSizeFactor('timbers take a size factor in bending only');
    return timberSizeFactor(axis === 'z' && b.value > h.value ? b : h);
  }
  if (isNdsMsr(grade)) return noSizeFactor('machine stress rated lumber takes none');
  if (isNdsLumber(grade)) {
    const size = nominal(wood);
    return grade.table === '4B' ? southernPineSizeFactor(value, size) : sizeFactor(value, size, grade.grade);
  }
  if (material.origin === 'carried') return sizeFactor(value, nominal(wood));
  return wood.size.nominalWidth > 12
    ? constant('C_F', 0.9, 'lumber over 12 in wide', aboutSize)
    : assumed('C_F', 1, 'Your own values take no increase for size. Give factors.CF if they should.', aboutSize);
}

const overrideNames = { Fb: 'CFb', Ft: 'CFt', Fc: 'CFc' };

/** C_F; nothing for glulam and structural composite lumber. */
export function sizeFactorOf(wood: Wood, value: SizedValue, axis: Axis, context: Context): Term | undefined {
  if (!isSawn(wood)) return undefined;
  const name = context.overrides(overrideNames[value]) ? overrideNames[value] : 'CF';
  return context.factor(name, listedSizeFactor(wood, value, axis));
}

/** Whether the moment bends the piece flatwise. The laminations of glulam always lie flat in the depth h. */
function isFlatwise(wood: Wood, axis: Axis): boolean {
  if (wood.product === 'glulam') return axis === 'z';
  return wood.product === 'scl' && axis === 'z' ? !isWeakAxis(wood, 'y') : isWeakAxis(wood, axis);
}

/** C_fu on Fb; nothing where the piece is bent on edge. */
export function flatUseFactorOf(wood: Wood, axis: Axis, context: Context): Term | undefined {
  if (!isFlatwise(wood, axis)) return undefined;
  const { product, material, size } = wood;
  const unity = (why: string): Term => constant('C_fu', 1, why, aboutFlatUse);
  if (context.overrides('Cfu')) return context.factor('Cfu', unity('overridden'));
  if (product === 'lumber') return flatUseFactor(nominal(wood));
  if (product === 'glulam') return glulamFlatUseFactor(wood.b);
  if (product === 'scl') {
    const message = "Structural composite lumber bent flatwise needs its maker's values for that. Give factors.Cfu.";
    throw new NotChecked(message, wood.path);
  }
  if (size.class !== 'B&S') return unity('Posts and Timbers take none');
  return isNdsTimber(material.grade)
    ? timberFlatUseFactor('Fb', material.grade.grade)
    : assumed('C_fu', 1, 'The values of this timber hold about both axes.', aboutFlatUse);
}

/** C_fu on E and Emin, which only Beams and Stringers take. */
export function flatStiffnessOf(wood: Wood, value: 'E' | 'Emin', axis: Axis): Term | undefined {
  const { grade } = wood.material;
  const applies = wood.size.class === 'B&S' && isNdsTimber(grade) && isWeakAxis(wood, axis);
  return applies ? timberFlatUseFactor(value, grade.grade) : undefined;
}

function glulamVolume(
  { material: { grade }, b, h }: Wood,
  span: Term | undefined,
  { options, context }: Conditions,
): Term {
  const { zeroMomentLength } = options;
  let length = zeroMomentLength ? given('L', zeroMomentLength, 'options.zeroMomentLength', { unit: 'mm' }) : span;
  if (!length) {
    const message =
      'The volume factor of glulam is taken for a length of 21 ft. Give span or options.zeroMomentLength.';
    context.warn('volume-factor-length', message, 'span');
    length = constant('L', 21 * foot, 'no length is given: 21 ft', { unit: 'mm' });
  }
  const species = isNdsGlulam(grade) ? grade.species : 'any';
  if (species === 'any' && options.southernPine === undefined) {
    context.assume('glulam-species', 'The glulam is not Southern Pine: x = 10 in C_V.', 'options.southernPine');
  }
  return volumeFactor({ length, depth: h, width: b, southernPine: options.southernPine ?? species === 'SP' });
}

/** C_V; nothing for sawn wood and for a piece bent flatwise. */
export function volumeFactorOf(
  wood: Wood,
  axis: Axis,
  span: Term | undefined,
  conditions: Conditions,
): Term | undefined {
  if (isSawn(wood) || isFlatwise(wood, axis)) return undefined;
  const { context } = conditions;
  if (context.overrides('CV')) return context.factor('CV', constant('C_V', 1, 'overridden', aboutVolume));
  if (wood.product === 'glulam') return glulamVolume(wood, span, conditions);
  const { depthExponent } = wood.material.values;
  if (!depthExponent) {
    const message = "The depth exponent is taken as 1/7, with no increase under 12 in. Give the maker's depthExponent.";
    context.warn('depth-exponent', message, `${wood.path}.depthExponent`);
  }
  return compositeVolumeFactor(axis === 'y' ? wood.h : wood.b, depthExponent);
}
