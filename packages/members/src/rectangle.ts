import { type Term, term, type Value, valueOf } from '@timbercodes/calc';

const ofArea = { unit: 'mm2', label: 'area' };
const ofModulus = { unit: 'mm3', label: 'section modulus' };
const ofSecondMoment = { unit: 'mm4', label: 'second moment of area' };

/** Area of `plies` like rectangles. */
export function rectangleArea(b: Value, h: Value, plies?: Value): Term {
  const area = term('A', ofArea);
  return plies === undefined ? area`${b} * ${h}` : area`${plies} * ${b} * ${h}`;
}

/** Elastic modulus of `plies` like rectangles that bend each on its own, about the axis along `width`. */
export function sectionModulus(width: Value, depth: Value, plies?: Value, symbol = 'W'): Term {
  const modulus = term(symbol, ofModulus);
  return plies === undefined ? modulus`${width} * ${depth}^2 / 6` : modulus`${plies} * ${width} * ${depth}^2 / 6`;
}

/** Second moment of area, likewise. */
export function secondMoment(width: Value, depth: Value, plies?: Value, symbol = 'I'): Term {
  const moment = term(symbol, ofSecondMoment);
  return plies === undefined ? moment`${width} * ${depth}^3 / 12` : moment`${plies} * ${width} * ${depth}^3 / 12`;
}

/** Saint-Venant torsion constant of a rectangle, whichever side is the longer (Roark's approximation). */
export function torsionConstant(b: Value, h: Value): Term {
  const [short, long] = valueOf(b) <= valueOf(h) ? [b, h] : [h, b];
  const constant = term('I_tor', { unit: 'mm4', label: 'torsion constant' });
  return constant`${long} * ${short}^3 * (1 / 3 - 0.21 * ${short} / ${long} * (1 - (${short} / ${long})^4 / 12))`;
}
