import { constant, greatest, type Term, term } from '@timbercodes/calc';
import { freeLength, type Piece, type State } from '@timbercodes/elements/member';
import type { Context } from '@timbercodes/profile';
import { slenderness } from '@timbercodes/stability';
import type { Axis, Limit } from './stresses.js';

/** Effective length over the side of the section, `l/d`, or over its radius of gyration, `l/r`. */
type Measure = 'l/d' | 'l/r';

/** The sides of one ply along and across the plane of a moment. */
export const sidesOf = ({ b, h }: Piece, axis: Axis): { depth: Term; breadth: Term } =>
  axis === 'y' ? { depth: h, breadth: b } : { depth: b, breadth: h };

/** Nothing where the piece is braced that way. */
export function slendernessAbout(piece: Piece, state: State, axis: Axis, measure: Measure): Term | undefined {
  const length = axis === 'y' ? state.lengthY : state.lengthZ;
  if (!length) return undefined;
  const { depth } = sidesOf(piece, axis);
  if (measure === 'l/r') return slenderness(length, depth, axis);
  return term(`lambda_${axis}`, { label: 'slenderness l/d' })`${length} / ${depth}`;
}

/** That of the worse axis; nothing where the piece is braced both ways. */
export function columnSlenderness(piece: Piece, state: State, measure: Measure): Term | undefined {
  const [y, z] = [slendernessAbout(piece, state, 'y', measure), slendernessAbout(piece, state, 'z', measure)];
  return y && z ? greatest('lambda', [y, z], { label: `slenderness ${measure}` }) : (y ?? z);
}

export function slendernessLimit(found: Term, name: string, most: number, clause: string): Limit {
  const limit = constant(`${found.symbol}_max`, most, clause, { label: 'greatest slenderness' });
  return {
    ratio: term('eta_lambda', { label: 'slenderness over its limit' })`${found} / ${limit}`,
    reason: `The slenderness ${name} is ${found.value.toFixed(1)}, above the limit of ${most}.`,
  };
}

/** The Forest Products Laboratory's parabola for intermediate lengths, which meets Euler's curve at two thirds. */
export function fourthPowerFactor(symbol: string, found: Term, transition: Term): Term {
  const about = { label: 'buckling factor', role: 'stability', condition: 'intermediate slenderness' } as const;
  return term(symbol, about)`1 - (${found} / ${transition})^4 / 3`;
}

/** Euler's curve as a share of the strength; `coefficient` holds the measure of slenderness and the safety. */
export function eulerFactor(symbol: string, coefficient: number, E: Term, strength: Term, found: Term): Term {
  const about = { label: 'buckling factor', role: 'stability', condition: 'slender' } as const;
  return term(symbol, about)`${coefficient} * ${E} / (${strength} * ${found}^2)`;
}

/** The factor of a piece too stocky to buckle, which shows its slenderness on the sheet. */
export function stockyFactor(symbol: string, found: Term, upTo: number): Term {
  const condition = `stocky: a slenderness of ${found.value.toFixed(1)}, within ${upTo}`;
  return constant(symbol, 1, 'no reduction for buckling', { label: 'buckling factor', role: 'stability', condition });
}

/** Whether a moment about this axis can buckle the piece sideways at all. */
export function isDeep(piece: Piece, axis: Axis): boolean {
  const { depth, breadth } = sidesOf(piece, axis);
  return depth.value > breadth.value;
}

/** For a code whose rule the survey lacks: says so, unless the piece is held or cannot buckle sideways. */
export function skipLateralBuckling(piece: Piece, state: State, axis: Axis, context: Context, remedy = ''): void {
  const { effectiveLength, heldEdge } = state.lateral;
  if (!isDeep(piece, axis) || (!effectiveLength && heldEdge === 'compression' && !freeLength(state))) return;
  const message = `The survey gives no complete rule of this code for lateral buckling. Bending is checked as if the compression edge were held all along.${remedy}`;
  context.skip('lateral-buckling', message, 'lateralRestraint');
}
