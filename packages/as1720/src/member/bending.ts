import { assumed, constant, given, type Term, term } from '@timbercodes/calc';
import { givenLength, type State } from '@timbercodes/elements/member';
import { strengthSharingFactor } from '../factors/sharing.js';
import { beamSlenderness, noBuckling, stabilityFactor } from '../factors/stability.js';
import { isSawn } from '../timber.js';
import { bendingStrength, constantOf, type Design } from './design.js';

/** The job's axes: `y` bends the depth h. */
export type Axis = 'y' | 'z';

/** k12 of bending about an axis. Only the major axis buckles. */
export function lateralStability(design: Design, { lateral }: State, axis: Axis): Term {
  const { piece, options, context } = design;
  const [b, d] = axis === 'y' ? [piece.b, piece.h] : [piece.h, piece.b];
  if (d.value <= b.value) return noBuckling('bending about the minor axis');
  const { heldEdge } = lateral;
  const spacing = lateral.effectiveLength ?? (lateral.spacing === 'continuous' ? undefined : lateral.spacing);
  if (context.overrides('k12') || (!spacing && heldEdge === 'compression')) {
    return context.factor('k12', noBuckling('the compression edge is held all along'));
  }
  const materialConstant = constantOf(design, 'beam', bendingStrength(design, d));
  const torsionalSpacing = givenLength('L_a_phi', options.torsionalSpacing, 'options.torsionalSpacing');
  return stabilityFactor(
    materialConstant,
    beamSlenderness({ b, d, materialConstant, heldEdge, spacing, torsionalSpacing }),
  );
}

const ofSharing = { label: 'strength sharing factor', clause: 'AS 1720.1 2.4.5', role: 'system' } as const;
const ofMembers = { label: 'members in parallel' };
const fewest = 'Load sharing is taken as among three members, the fewest that it implies; options.nmem may raise it.';

function strengthSharing({ piece, options: { nmem }, context }: Design, state: State): Term {
  const span = state.shorterNeighbour ?? state.span;
  const { material, b, h, spacing, loadSharing } = piece;
  if (!isSawn(material)) return constant('k_9', 1, 'glulam and LVL gain nothing by sharing', ofSharing);
  if (h.value <= b.value) return constant('k_9', 1, 'bending about the minor axis', ofSharing);
  const plies = piece.plies?.value ?? 1;
  if (loadSharing && spacing && span) {
    const members =
      nmem === undefined ? assumed('n_mem', 3, fewest, ofMembers) : given('n_mem', nmem, 'options.nmem', ofMembers);
    return strengthSharingFactor(plies, { members, spacing, span });
  }
  if (loadSharing && !context.overrides('k9')) {
    const missing = spacing ? 'span' : span ? 'spacing' : 'spacing and span';
    context.warn(
      'load-sharing-ignored',
      `Nothing is gained from the neighbouring members. Give ${missing}.`,
      'loadSharing',
    );
  } else if (!loadSharing && nmem !== undefined) {
    context.assume('no-load-sharing', 'options.nmem has no effect without loadSharing: true.', 'loadSharing');
  }
  return strengthSharingFactor(plies);
}

const ofCapacity = { unit: 'N*mm', label: 'design capacity in bending', clause: 'AS 1720.1 3.2.1.1' };

/** Md about an axis, for a section modulus that is the piece's own unless a notch lessens it. */
export function bendingCapacity(design: Design, state: State, axis: Axis, k1: Term, k12: Term, modulus?: Term): Term {
  const { piece, context, phi, k4, k6 } = design;
  if (axis === 'z') {
    return term(
      'M_d_z',
      ofCapacity,
    )`${phi} * ${k1} * ${k4} * ${k6} * ${k12} * ${bendingStrength(design, piece.b)} * ${piece.Wz}`;
  }
  const k9 = context.factor('k9', strengthSharing(design, state));
  const fb = bendingStrength(design, piece.h);
  return term('M_d_y', ofCapacity)`${phi} * ${k1} * ${k4} * ${k6} * ${k9} * ${k12} * ${fb} * ${modulus ?? piece.Wy}`;
}
