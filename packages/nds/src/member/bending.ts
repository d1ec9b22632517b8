// Bending with lateral buckling (3.3).
import { type Annotation, constant, least, product, type Term, term } from '@timbercodes/calc';
import { freeLength, type Piece, type State } from '@timbercodes/elements/member';
import type { Context } from '@timbercodes/profile';
import { lateralEffectiveLength } from '../factors/effective-length.js';
import { aboutBeamStability, beamBucklingValue, beamSlenderness, beamStabilityFactor } from '../factors/stability.js';
import type { BendingValue, DesignValues } from './design-values.js';
import { type Limit, slendernessLimit } from './limit.js';
import { type Axis, isWeakAxis, otherAxis } from './wood.js';

/** A piece in bending about one axis. */
export interface Bending extends BendingValue {
  readonly axis: Axis;
  /** The section modulus. */
  readonly S: Term;
  readonly CL: Term;
  /** F'b. */
  readonly adjusted: Term;
  readonly capacity: Term;
  /** F_bE; absent where the piece cannot buckle sideways. */
  readonly critical?: Term;
  readonly limit?: Limit;
}

const held = /* @__PURE__ */ constant('C_L', 1, 'the compression edge is held throughout', aboutBeamStability);
const stocky = /* @__PURE__ */ constant('C_L', 1, 'the depth does not exceed the breadth', aboutBeamStability);

const aboutStar: Annotation = { unit: 'MPa', label: 'bending value with a volume factor above 1', clause: 'NDS 8.3.6' };
const aboutLesser: Annotation = { label: 'the lesser of C_L and C_V', clause: 'NDS 5.3.6' };
const aboutAdjusted: Annotation = { unit: 'MPa', label: 'adjusted bending value', clause: 'NDS 3.3.1' };
const aboutCapacity: Annotation = { unit: 'N*mm', label: 'moment capacity', clause: 'NDS 3.3.2' };

function effectiveLength(state: State, depth: Term, context: Context): Term | undefined {
  const { lateral, span } = state;
  if (lateral.effectiveLength) {
    const message = 'length.lateral is taken as the effective length l_e itself: NDS Table 3.3.3 is not applied to it.';
    context.assume('effective-length-as-given', message, 'length.lateral');
    return lateral.effectiveLength;
  }
  if (lateral.heldEdge === 'tension' && !span && context.overrides('CL')) return undefined;
  const unbraced = freeLength(state);
  return unbraced && lateralEffectiveLength(unbraced, depth, lateral.loading);
}

/** Only the strong axis buckles sideways, and each ply by itself. */
export function bendingOf(axis: Axis, piece: Piece, state: State, values: DesignValues, context: Context): Bending {
  const { Fb, flatUse, volume } = values.bending(axis);
  const [depth, breadth, S] = axis === 'y' ? [piece.h, piece.b, piece.Wy] : [piece.b, piece.h, piece.Wz];
  const deep = isWeakAxis(piece, otherAxis(axis));
  const length = deep ? effectiveLength(state, depth, context) : undefined;
  const RB = length && beamSlenderness(length, depth, breadth);
  const critical = RB && beamBucklingValue(values.stability(otherAxis(axis)), RB);

  const raised = volume !== undefined && volume.value > 1;
  const star = raised ? term('F_b_star_V', aboutStar)`${Fb} * ${volume}` : Fb;
  const computed = critical ? beamStabilityFactor(critical, star) : deep ? held : stocky;
  const CL = deep || axis === 'y' ? context.factor('CL', computed) : computed;
  const reduction = volume && !raised ? least('C_LV', [CL, volume], aboutLesser) : CL;
  const factors = flatUse ? [star, reduction, flatUse] : [star, reduction];
  const adjusted = product(axis === 'y' ? 'F_b1_adj' : 'F_b2_adj', factors, aboutAdjusted);
  const capacity = term(axis === 'y' ? 'M_1_adj' : 'M_2_adj', aboutCapacity)`${adjusted} * ${S}`;
  const limit = RB && slendernessLimit(RB, values.beamLimit, 'R_B', 'NDS 3.3.3.7');
  return { axis, S, Fb, flatUse, volume, CL, adjusted, capacity, critical, limit };
}
