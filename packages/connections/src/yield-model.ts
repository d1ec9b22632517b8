// Johansen, Theory of timber connections (IABSE Publications 9, 1949), with Meyer's extension to unlike members.
// Values are for one fastener in one shear plane and hold no factor of any code.
import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { forceUnit } from './unit-system.js';

/** How a fastener fails. Member 1 is on the head side, or the outer member in double shear. */
export type Mechanism = 'bearing-1' | 'bearing-2' | 'rotation' | 'hinge-in-2' | 'hinge-in-1' | 'two-hinges';

/** One way to fail, and the load on one shear plane that brings it about. */
export interface YieldMode {
  readonly mechanism: Mechanism;
  /** The mechanism in words. */
  readonly description: string;
  /** Plastic hinges for each shear plane. */
  readonly hinges: 0 | 1 | 2;
  readonly value: Term;
}

/** A fastener through two members, in N, mm and MPa, or as Terms in lbf, in and psi. */
export interface DowelInShear {
  readonly d: Value;
  /** Yield moment. */
  readonly My: Value;
  /** Embedment strengths. */
  readonly fh1: Value;
  readonly fh2: Value;
  /** Bearing lengths. In double shear `t2` is the whole of the middle member. */
  readonly t1: Value;
  readonly t2: Value;
}

/** A fastener between a steel plate and one timber member, in the units of {@link DowelInShear}. */
export interface DowelAtPlate {
  readonly d: Value;
  readonly My: Value;
  readonly fh: Value;
  readonly t: Value;
}

const hingesOf = { 'hinge-in-2': 1, 'hinge-in-1': 1, 'two-hinges': 2 } as const;

function modeMaker(d: Term) {
  const unit = forceUnit(d);
  return (mechanism: Mechanism, symbol: string, description: string) =>
    (strings: readonly string[], ...inputs: Value[]): YieldMode => ({
      mechanism,
      description,
      hinges: mechanism in hingesOf ? hingesOf[mechanism as keyof typeof hingesOf] : 0,
      value: term(symbol, { unit, label: description, role: 'strength' })(strings, ...inputs),
    });
}

/** The six modes of single shear, or the four of symmetric double shear, in the order of {@link Mechanism}. */
export function yieldModes(dowel: DowelInShear, shear: 'single' | 'double'): YieldMode[] {
  const d = asTerm(dowel.d, 'd', 'mm');
  const My = asTerm(dowel.My, 'M_y', 'N*mm');
  const [fh1, fh2] = [asTerm(dowel.fh1, 'f_h_1', 'MPa'), asTerm(dowel.fh2, 'f_h_2', 'MPa')];
  const [t1, t2] = [asTerm(dowel.t1, 't_1', 'mm'), asTerm(dowel.t2, 't_2', 'mm')];
  const mode = modeMaker(d);
  const [one, two] = shear === 'single' ? ['head-side', 'point-side'] : ['outer', 'middle'];
  const beta = term('beta', { label: 'ratio of the embedment strengths' })`${fh2} / ${fh1}`;

  const bearing1 = mode('bearing-1', 'F_emb1', `embedment of the ${one} member`)`${fh1} * ${t1} * ${d}`;
  const bearing2 = mode('bearing-2', 'F_emb2', `embedment of the ${two} member`);
  const hingeIn2 = mode('hinge-in-2', 'F_hinge2', `one hinge, in the ${two} member`)`
    ${fh1} * ${t1} * ${d} / (2 + ${beta})
    * (sqrt(2 * ${beta} * (1 + ${beta}) + 4 * ${beta} * (2 + ${beta}) * ${My} / (${fh1} * ${d} * ${t1}^2)) - ${beta})`;
  const twoHinges = mode('two-hinges', 'F_hinges', 'two hinges')`
    sqrt(2 * ${beta} / (1 + ${beta})) * sqrt(2 * ${My} * ${fh1} * ${d})`;
  if (shear === 'double') return [bearing1, bearing2`0.5 * ${fh2} * ${t2} * ${d}`, hingeIn2, twoHinges];

  const r = term('r_t', { label: 'ratio of the bearing lengths' })`${t2} / ${t1}`;
  const rotation = mode('rotation', 'F_rot', 'rotation of the straight fastener')`
    ${fh1} * ${t1} * ${d} / (1 + ${beta})
    * (sqrt(${beta} + 2 * ${beta}^2 * (1 + ${r} + ${r}^2) + ${beta}^3 * ${r}^2) - ${beta} * (1 + ${r}))`;
  const hingeIn1 = mode('hinge-in-1', 'F_hinge1', 'one hinge, in the head-side member')`
    ${fh1} * ${t2} * ${d} / (1 + 2 * ${beta})
    * (sqrt(2 * ${beta}^2 * (1 + ${beta}) + 4 * ${beta} * (1 + 2 * ${beta}) * ${My} / (${fh1} * ${d} * ${t2}^2)) - ${beta})`;
  return [bearing1, bearing2`${fh2} * ${t2} * ${d}`, rotation, hingeIn2, hingeIn1, twoHinges];
}

/**
 * The modes at a rigid plate, which is member 1. A `clamping` plate holds the fastener square; a `pinned` one lets it
 * turn. Timber `between` two plates cannot turn the fastener, and `t` is then its whole thickness.
 */
export function plateModes(
  dowel: DowelAtPlate,
  plate: 'pinned' | 'clamping',
  timber: 'beside' | 'between',
): YieldMode[] {
  const [d, t] = [asTerm(dowel.d, 'd', 'mm'), asTerm(dowel.t, 't', 'mm')];
  const [My, fh] = [asTerm(dowel.My, 'M_y', 'N*mm'), asTerm(dowel.fh, 'f_h', 'MPa')];
  const mode = modeMaker(d);
  const bearing = mode('bearing-2', 'F_emb', 'embedment of the timber');
  const yielding =
    plate === 'pinned'
      ? mode('hinge-in-2', 'F_hinge', 'one hinge, in the timber')`sqrt(2 * ${My} * ${fh} * ${d})`
      : mode('two-hinges', 'F_hinges', 'two hinges')`2 * sqrt(${My} * ${fh} * ${d})`;
  if (timber === 'between') return [bearing`0.5 * ${fh} * ${t} * ${d}`, yielding];
  // The exact factor, sqrt(2) - 1, is by custom rounded down.
  if (plate === 'pinned')
    return [mode('rotation', 'F_rot', 'rotation of the straight fastener')`0.4 * ${fh} * ${t} * ${d}`, yielding];
  const atPlate = mode('hinge-in-1', 'F_hinge', 'one hinge, at the plate')`
    ${fh} * ${t} * ${d} * (sqrt(2 + 4 * ${My} / (${fh} * ${d} * ${t}^2)) - 1)`;
  return [bearing`${fh} * ${t} * ${d}`, atPlate, yielding];
}

/** The plastic moment of a round bar whose bending yield strength is `fy`. */
export function plasticMoment(fy: Value, diameter: Value): Term {
  const d = asTerm(diameter, 'd', 'mm');
  const about = { unit: `${forceUnit(d)}*${d.unit}`, label: 'plastic moment of the fastener' };
  return term('M_y', about)`${asTerm(fy, 'f_y', 'MPa')} * ${d}^3 / 6`;
}
