import { asTerm, constant, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { entryOf, requireBetween } from '../numerics/ranges.js';

const clause = 'Larsen, CIB-W18 Essays (2011) 2.4';

/** Reference depths in mm and exponents. The North American one holds the effect of length too. */
const depthLaws = {
  solid: { depth: 150, exponent: 0.2 },
  glulam: { depth: 600, exponent: 0.1 },
  'north-america': { depth: 150, exponent: 0.4 },
};

/** Bending strength at a depth over that at the reference depth, without the bounds that a design code sets. */
export function depthEffect(depth: Value, law: 'solid' | 'glulam' | 'north-america' = 'solid'): Term {
  const { depth: reference, exponent } = entryOf('law', law, depthLaws);
  const href = constant('h_ref', reference, `${clause}, ${law}`, { unit: 'mm' });
  return term('k_h', {
    label: 'depth factor',
    clause,
    role: 'size',
  })`(${href} / ${positiveTerm(depth, 'h', 'mm')})^${exponent}`;
}

/** Tensile strength across the grain of a volume in mm³, over that of 0.01 m³. */
export function volumeEffect(volume: Value): Term {
  const reference = constant('V_0', 1e7, clause, { unit: 'mm3' });
  return term('k_vol', {
    label: 'volume factor',
    clause,
    role: 'size',
  })`(${reference} / ${positiveTerm(volume, 'V', 'mm3')})^0.2`;
}

/** A bending test under two equal loads. */
export interface BendingArrangement {
  readonly h: Value;
  readonly span: Value;
  /** The distance between the loads: 0 for one load at mid-span. */
  readonly betweenLoads: Value;
}

/** Strength in this arrangement over that in the standard one, a span of 18 h loaded at its third points (EN 384). */
export function lengthEffect({ h, span, betweenLoads }: BendingArrangement): Term {
  const [l, af] = [positiveTerm(span, 'l', 'mm'), asTerm(betweenLoads, 'a_f', 'mm')];
  requireBetween('betweenLoads', af.value, 0, l.value);
  const about = { label: 'length factor', clause: 'EN 384 5.4', role: 'size' } as const;
  return term('k_l', about)`(48 * ${positiveTerm(h, 'h', 'mm')} / (${l} + 5 * ${af}))^0.2`;
}

/** A tested bending strength at the reference size. As in the EN 384 of the essays, the depth factor acts at every depth. */
export function strengthAtReferenceSize(strength: Value, test: BendingArrangement): Term {
  const about = { unit: 'MPa', label: 'strength at the reference size', clause };
  return term(
    'f_m',
    about,
  )`${positiveTerm(strength, 'f_m_test', 'MPa')} / (${depthEffect(test.h)} * ${lengthEffect(test)})`;
}
