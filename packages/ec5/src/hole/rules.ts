import { constant, type Term, term } from '@timbercodes/calc';
import { type HoleRules, holes, type Opening } from '@timbercodes/elements/hole';
import type { Piece } from '@timbercodes/elements/member';
import { holeBendingStress, holeShearStress, holeTension } from '@timbercodes/members/hole';
import { type Context, cover, type Coverage, interaction, NotChecked, ratio, type Verdict } from '@timbercodes/profile';
import { serviceClassOf } from '../duration.js';
import { fasteningFactors } from '../fastening-factors.js';
import { crackFactor } from '../member/shear.js';
import { bendingStrengthY, coldStrengths } from '../member/strengths.js';
import type { Variant } from '../variant.js';
import { limitsOf, refuseBeyondMethod, withinLimits } from './limits.js';
import { reinforcementOf } from './reinforcement.js';

const clause = 'DIN 1052, holes in beams';
const ofUtilisation = { label: 'utilisation' };

function requireScope(
  { path, reinforcement, length }: Opening,
  { material, plies, service }: Piece,
  context: Context,
): void {
  if (material.kind !== 'glulam' && material.kind !== 'lvl')
    throw new NotChecked('The method for holes is for glulam and LVL, not for sawn timber.', path);
  if (plies && reinforcement)
    throw new NotChecked('Reinforced holes are not checked in a beam of several plies.', path);
  if (serviceClassOf(service) === 3 && reinforcement?.kind !== 'screw')
    throw new NotChecked('In service class 3 only a hole that is reinforced with screws is checked.', path);
  context.assume(
    'hole-method',
    'Eurocode 5 has no rule for holes: that of DIN 1052 and the German annex is used.',
    'holes',
  );
  if (length) context.assume('hole-corners', 'The corners of a rectangular hole are rounded.', 'holes');
  if (reinforcement) {
    const message = 'Rods and screws pass through the whole depth, 2.5 to 4 diameters from each side of the hole.';
    context.assume('hole-reinforcement', message, 'holes');
  }
}

function depthFactor(h: Term): Term {
  const h0 = constant('h_0', 450, 'the depth from which the strength across the grain falls', { unit: 'mm' });
  return term('k_t_90', {
    label: 'depth factor of the German annex',
    role: 'size',
    unverified: true,
  })`min(1, sqrt(${h0} / ${h}))`;
}

/** Holes in beams of glulam and LVL, by the method of DIN 1052 on the strengths of Eurocode 5. */
export function holeRules(annex: Variant): Coverage {
  const design: HoleRules['design'] = (hole, piece, context) => {
    requireScope(hole, piece, context);
    refuseBeyondMethod(hole, context);
    const limits = limitsOf(hole);
    const strengthsFor = coldStrengths(piece, annex, context);
    return (duration) => {
      const strengths = strengthsFor(duration);
      function tension(V: Term, M: Term): Verdict {
        const { force, length, anchorage } = holeTension(hole, V, M);
        if (hole.reinforcement) {
          const steel = reinforcementOf(
            hole,
            hole.reinforcement,
            anchorage,
            fasteningFactors(piece, duration, annex, context),
          );
          return withinLimits(ratio(force, steel.capacity, clause), [...limits, ...steel.limits]);
        }
        const capacity = term('F_t_90_Rd', { unit: 'N', label: 'capacity across the grain' })`
          0.5 * ${length} * ${hole.b} * ${depthFactor(hole.h)} * ${strengths.design('ft90', 'f_t_90_d')}`;
        return withinLimits(ratio(force, capacity, clause), limits);
      }
      function shear(V: Term): Verdict {
        const [kcr, fvd] = [crackFactor(piece, annex, context), strengths.design('fv', 'f_v_d')];
        return interaction([term('eta', ofUtilisation)`${holeShearStress(hole, V)} / (${kcr} * ${fvd})`], clause);
      }
      function bending(V: Term, M: Term): Verdict {
        const fmd = bendingStrengthY(strengths, context);
        return interaction(
          [term('eta', ofUtilisation)`${holeBendingStress(hole, V, M)} / ${fmd}`],
          'EN 1995-1-1 6.1.6',
        );
      }
      return { tension, shear, bending };
    };
  };
  return cover(holes, { design });
}
