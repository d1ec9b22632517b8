import { least, term, type Term } from '@timbercodes/calc';
import { rodProposalSource } from '@timbercodes/connections';
import type { RodGroup } from '@timbercodes/elements/glued-rods';
import type { JointVerdict } from '@timbercodes/elements/joint';
import { materialValue } from '@timbercodes/elements/member';
import { type Context, ratio } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { boltEmbedment } from '../joint/embedment.js';
import { steelToTimberModes } from '../joint/failure-modes.js';
import { yieldMoment } from '../joint/fastener.js';
import type { Factored } from './axial.js';

/** A dowel that is free to turn at the face. Along the grain a rod has a tenth of the embedment strength across it. */
export function lateralVerdict(rods: RodGroup, force: Term, factored: Factored, context: Context): JointVerdict {
  const {
    piece: { material },
    fu,
    angle,
    count,
    la,
  } = rods;
  if (!fu)
    throw new InputError('rod.fu', "is missing. A lateral force needs the rod's tensile strength, or its grade.");
  context.assume(
    'rod-lateral',
    'The lateral force acts across the grain at the face of the timber, where the rods are free to turn.',
    'forces.lateral',
  );
  context.warn(
    'splitting-unchecked',
    `The lateral force may split the member, which is not checked. As dowels, the rods need ${+(4 * rods.d.value).toFixed(1)} mm (4 d) to the loaded edge.`,
    'forces.lateral',
  );
  const source = rodProposalSource('prEN');
  const d = rods.threaded
    ? term('d_ef', { unit: 'mm', label: 'effective diameter of a thread', clause: source })`0.9 * ${rods.d}`
    : rods.d;
  const quarterTurn = term('alpha_90', { unit: 'rad' })`pi / 2`;
  const across = boltEmbedment(material.kind, materialValue(material, 'density'), d, quarterTurn, 'f_h_90_k');
  const fh = term('f_h_k', {
    unit: 'MPa',
    label: 'embedment strength',
    clause: source,
  })`(0.1 + 0.9 * ${angle} / ${quarterTurn}) * ${across}`;
  const modes = steelToTimberModes({ d, My: yieldMoment({ kind: 'dowel', d, fu }, d, context), fh, t: la }, 'thin');
  const one = least(
    'F_v_Rk',
    modes.map(({ value }) => value),
    { unit: 'N', label: 'lateral capacity of one rod' },
  );
  return { ...ratio(force, factored('R_la_d', term('R_la_k', { unit: 'N' })`${count} * ${one}`), source), modes };
}
