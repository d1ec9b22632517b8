// The method of DIN 1052 for glulam, from Larsen's CIB-W18 essays (2011, 3.1) and the LVL Handbook Europe.
import { nonNegativeTerm, positiveTerm, type Term, term, termInRange, type Value } from '@timbercodes/calc';

/** A hole through the breadth of a beam, in mm. */
export interface Hole<T = Value> {
  readonly b: T;
  readonly h: T;
  /** Its diameter or height. */
  readonly height: T;
  /** Along the beam; left out of a round hole. */
  readonly length?: T;
  /** The timber above it. */
  readonly above: T;
}

/** What opens a crack along the grain beside a hole. */
export interface HoleTension {
  readonly fromShear: Term;
  readonly fromMoment: Term;
  /** Their sum, which reinforcement on each side of the hole must carry. */
  readonly force: Term;
  /** The length over which that force fades, and its peak stress in an unreinforced beam. */
  readonly length: Term;
  readonly stress: Term;
  /** From the crack to the nearer edge of the beam: the anchorage of a rod. */
  readonly anchorage: Term;
}

const mm = (label: string): { unit: string; label: string } => ({ unit: 'mm', label });

function termsOf(hole: Hole): Record<'b' | 'h' | 'hd' | 'hro' | 'hru', Term> & { readonly a?: Term } {
  const [h, hd] = [positiveTerm(hole.h, 'h', 'mm'), positiveTerm(hole.height, 'h_d', 'mm')];
  const inside = (above: number): boolean => above > 0 && above + hd.value < h.value;
  const hro = termInRange(hole.above, 'h_ro', 'mm', 'that leaves timber above and below the hole', inside);
  const hru = term('h_ru', mm('timber below the hole'))`${h} - ${hd} - ${hro}`;
  const a = hole.length === undefined ? undefined : positiveTerm(hole.length, 'a', 'mm');
  return { b: positiveTerm(hole.b, 'b', 'mm'), h, hd, hro, hru, a };
}

/** Tension across the grain at one edge of a hole up to 0.4 h high (DIN 1052), from the magnitudes of V and M there. */
export function holeTension(hole: Hole, shear: Value, moment: Value): HoleTension {
  const { b, h, hd, hro, hru, a } = termsOf(hole);
  const [V, M] = [nonNegativeTerm(shear, 'V', 'N'), nonNegativeTerm(moment, 'M', 'N*mm')];
  const [hr, lt] = [term('h_r', mm('from the crack to the edge')), term('l_t_90', mm('length in tension'))];
  const anchorage = a ? hr`min(${hro}, ${hru})` : hr`min(${hro}, ${hru}) + 0.15 * ${hd}`;
  const length = a ? lt`0.5 * (${hd} + ${h})` : lt`0.353 * ${hd} + 0.5 * ${h}`;
  const height = a ? hd : term('h_d_ef', mm('effective height of a round hole'))`0.7 * ${hd}`;
  const fromShear = term('F_t_V', { unit: 'N' })`${V} * ${height} / (4 * ${h}) * (3 - (${height} / ${h})^2)`;
  const fromMoment = term('F_t_M', { unit: 'N' })`0.008 * ${M} / ${anchorage}`;
  const force = term('F_t_90', { unit: 'N', label: 'tension across the grain' })`${fromShear} + ${fromMoment}`;
  const stress = term('sigma_t_90', { unit: 'MPa' })`${force} / (0.5 * ${length} * ${b})`;
  return { fromShear, fromMoment, force, length, stress, anchorage };
}

/** The peak of shear stress at the corner of a hole up to 0.4 h high and h long (LVL Handbook Europe, 4.59 to 4.63). */
export function holeShearStress(hole: Hole, shear: Value): Term {
  const { b, h, hd, a = hd } = termsOf(hole);
  const peak = term('k_tau', { label: 'peak over mean at the corner' })`1.85 * (1 + ${a} / ${h}) * (${hd} / ${h})^0.2`;
  return term('tau_d', { unit: 'MPa', label: 'shear stress at the hole' })`
    ${peak} * 1.5 * ${nonNegativeTerm(shear, 'V', 'N')} / (${b} * (${h} - ${hd}))`;
}

/** The edge stress of the net section. Beside a rectangular hole each chord also bends under its share of V, by depth. */
export function holeBendingStress(hole: Hole, shear: Value, moment: Value): Term {
  const { b, h, hd, hro, hru, a } = termsOf(hole);
  const [V, M] = [nonNegativeTerm(shear, 'V', 'N'), nonNegativeTerm(moment, 'M', 'N*mm')];
  const z = term('z_net', mm('from the top to the centroid'))`
    (${h}^2 / 2 - ${hd} * (${hro} + ${hd} / 2)) / (${h} - ${hd})`;
  const I = term('I_net', { unit: 'mm4', label: 'second moment of the net section' })`
    ${b} * ((${hro}^3 + ${hru}^3) / 12 + ${hro} * (${z} - ${hro} / 2)^2 + ${hru} * (${h} - ${z} - ${hru} / 2)^2)`;
  const stress = term('sigma_m_d', { unit: 'MPa', label: 'bending stress at the hole' });
  return a
    ? stress`${M} * max(${z}, ${h} - ${z}) / ${I} + 3 * ${V} * ${a} / (${b} * (${h} - ${hd}) * min(${hro}, ${hru}))`
    : stress`${M} * max(${z}, ${h} - ${z}) / ${I}`;
}
