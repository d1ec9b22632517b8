import { type Term, term } from '@timbercodes/calc';
import { materialValue, type State } from '@timbercodes/elements/member';
import { noBuckling, stabilityFactor } from '../factors/stability.js';
import type { Axis } from './bending.js';
import { constantOf, type Design } from './design.js';

const ofSlenderness = { label: 'slenderness coefficient', clause: 'AS 1720.1 3.3.2.2' };
const ofEdgeHeld = { ...ofSlenderness, condition: 'one edge is held all along' };
const ofCapacity = { unit: 'N', label: 'design capacity in compression', clause: 'AS 1720.1 3.3.1' };

/** The job's name for the standard's x axis. */
export const majorAxis = ({ piece }: Design): Axis => (piece.b.value > piece.h.value ? 'z' : 'y');

/** S3 about the major axis, S4 about the minor; nothing where the column is braced. */
function columnSlenderness(design: Design, state: State, axis: Axis): Term | undefined {
  const { b, h } = design.piece;
  const [length, across, other] = axis === 'y' ? [state.lengthY, h, b] : [state.lengthZ, b, h];
  const major = axis === majorAxis(design);
  if (major || !(design.options.oneEdgeHeld ?? (axis === 'z' && state.oneEdgeHeld)))
    return length && term(major ? 'S_3' : 'S_4', ofSlenderness)`${length} / ${across}`;
  const held = term('S_4', ofEdgeHeld);
  return length ? held`min(3.5 * ${other}, ${length}) / ${across}` : held`3.5 * ${other} / ${across}`;
}

/** Nd,c for buckling about one axis. */
export function compressionCapacity(design: Design, state: State, axis: Axis, k1: Term): Term {
  const { piece, context, phi, k4, k6 } = design;
  const fc = materialValue(piece.material, 'fc0');
  const symbol = axis === 'y' ? 'k_12_y' : 'k_12_z';
  const S = context.overrides('k12') ? undefined : columnSlenderness(design, state, axis);
  const k12 = S
    ? stabilityFactor(constantOf(design, 'column', fc), S, symbol)
    : context.factor('k12', noBuckling('braced about this axis', symbol));
  return term(
    axis === 'y' ? 'N_d_c_y' : 'N_d_c_z',
    ofCapacity,
  )`${phi} * ${k1} * ${k4} * ${k6} * ${k12} * ${fc} * ${piece.A}`;
}
