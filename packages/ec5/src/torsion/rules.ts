import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import { torsion, type TorsionRules } from '@timbercodes/elements/member';
import { cover, type Coverage, interaction, ratio } from '@timbercodes/profile';
import { coldStrengths } from '../member/strengths.js';
import type { Variant } from '../variant.js';

const clause = 'EN 1995-1-1 6.1.8';
const ofShape = { label: 'factor for the shape of the section', clause, role: 'geometry' } as const;

/** k_shape of a rectangle, 6.1.8 as amended by A2:2014. */
export function torsionFactor(b: Value, h: Value): Term {
  const [breadth, depth] = [asTerm(b, 'b', 'mm'), asTerm(h, 'h', 'mm')];
  const [short, long] = breadth.value <= depth.value ? [breadth, depth] : [depth, breadth];
  return term('k_shape', ofShape)`min(1 + 0.05 * ${long} / ${short}, 1.3)`;
}

export function torsionRules(annex: Variant): Coverage {
  const rules: TorsionRules = {
    torsion(T, { piece, state, modulus, round }, context) {
      const fvd = coldStrengths(piece, annex, context)(state.duration).design('fv', 'f_v_d');
      const k = context.factor(
        'kshape',
        round ? constant('k_shape', 1.2, 'a circle', ofShape) : torsionFactor(piece.b, piece.h),
      );
      return ratio(T, term('T_Rd', { unit: 'N*mm', label: 'capacity in torsion' })`${k} * ${fvd} * ${modulus}`, clause);
    },
    withShear(twisting, shear, context) {
      const message = 'Eurocode 5 has no rule for torsion together with shear: that of the CIB code is used.';
      context.assume('shear-and-torsion', message, 'forces.T');
      const sum = term('eta', { label: 'utilisation' })`${twisting} + ${shear}^2`;
      return interaction([sum], `${clause}, with CIB 1979 5.1.1.6`);
    },
  };
  return cover(torsion, rules, { factors: ['kshape'] });
}
