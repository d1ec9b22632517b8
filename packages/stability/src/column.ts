import { type Term, term, type Value } from '@timbercodes/calc';

/** A symbol with the axis as its last subscript, where there is one. */
const about = (symbol: string, axis?: string): string => (axis ? `${symbol}_${axis}` : symbol);

const ofAuxiliary = { label: 'instability factor' };
const ofSlenderness = { label: 'slenderness' };
const ofRelativeSlenderness = { label: 'relative slenderness' };
const ofFactor = { label: 'buckling factor', role: 'stability' } as const;

/** Effective length over radius of gyration, for a rectangle that buckles across `depth`. */
export function slenderness(length: Value, depth: Value, axis?: string): Term {
  return term(about('lambda', axis), ofSlenderness)`${length} * sqrt(12) / ${depth}`;
}

/** The root of compressive strength over Euler stress. */
export function relativeSlenderness(lambda: Value, strength: Value, E: Value, axis?: string): Term {
  return term(about('lambda_rel', axis), ofRelativeSlenderness)`${lambda} / pi * sqrt(${strength} / ${E})`;
}

/** Euler's critical stress at a slenderness. */
export function eulerStress(E: Value, lambda: Value, axis?: string): Term {
  return term(about('sigma_E', axis), { unit: 'MPa', label: 'Euler stress' })`pi^2 * ${E} / ${lambda}^2`;
}

/**
 * Share of the compressive strength that is left to a bowed column (Perry-Robertson). `imperfection` is the bending
 * utilisation that the bow alone gives under the squash load: zero or more.
 */
export function bucklingFactor(relative: Value, imperfection: Value, axis?: string): Term {
  const k = term(about('k', axis), ofAuxiliary)`0.5 * (1 + ${imperfection} + ${relative}^2)`;
  return term(about('k_c', axis), ofFactor)`1 / (${k} + sqrt(${k}^2 - ${relative}^2))`;
}

/** Ylinen's curve, from critical stress over strength and the curve's parameter `c`, above 0 and up to 1. */
export function ylinenFactor(stressRatio: Value, c: Value, symbol = 'C'): Term {
  return term(
    symbol,
    ofFactor,
  )`(1 + ${stressRatio}) / (2 * ${c}) - sqrt(((1 + ${stressRatio}) / (2 * ${c}))^2 - ${stressRatio} / ${c})`;
}
