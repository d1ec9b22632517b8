import { constant, type Term, term } from '@timbercodes/calc';
import { secondMoment } from '@timbercodes/members';
import type { Context } from '@timbercodes/profile';
import { loads } from '../loads/rules.js';
import type { Piece } from '../member/index.js';

export interface Stiffness {
  readonly E: Term;
  readonly A: Term;
  readonly I: Term;
  /** Only where shear deformation counts. */
  readonly shear?: { readonly G: Term; readonly area: Term };
  /** The code has no moduli for this material: forces hold, deflections do not. */
  readonly nominal?: true;
}

const shearArea = { unit: 'mm2', label: 'shear area' };

export function stiffnessOf(piece: Piece, shearDeformation: boolean, context: Context): Stiffness {
  const { A, b, h, plies } = piece;
  const I = secondMoment(b, h, plies);
  const known = context.attempt('deflection', (): Stiffness => {
    const { E, G } = context.rules(loads).stiffness(piece, context);
    return { E, A, I, shear: shearDeformation ? { G: G(), area: term('A_s', shearArea)`${A} / 1.2` } : undefined };
  });
  return (
    known ?? { E: constant('E', 10_000, 'any modulus gives the same forces', { unit: 'MPa' }), A, I, nominal: true }
  );
}
