import { constant, type Term, term } from '@timbercodes/calc';
import { type ApexZone, type ShapedBeamRules, shapedBeams } from '@timbercodes/elements/shaped-beam';
import { apexBendingFactor, apexTensionFactor, apexVolume, curvatureFactor } from '@timbercodes/members/curved';
import { cover, type Coverage, interaction, ratio } from '@timbercodes/profile';
import { shearCapacity } from '../member/shear.js';
import { bendingStrengthY, coldStrengths } from '../member/strengths.js';
import type { Variant } from '../variant.js';
import { distributionFactor, taperFactor, volumeFactor } from './factors.js';

const atApex = 'EN 1995-1-1 6.4.3';
const ofCapacity = { unit: 'N*mm', label: 'bending capacity' };
const ofSplitting = { unit: 'N*mm', label: 'moment that splits the apex zone' };

const stressedVolume = (apex: ApexZone): Term =>
  term('V_ef', { unit: 'mm3', label: 'stressed volume' })`min(${apexVolume(apex)}, 2 / 3 * ${apex.beamVolume})`;

/** Tapered, curved and pitched cambered beams, 6.4. The relief of (6.55) for load on the top is not taken. */
export function shapedBeamRules(annex: Variant): Coverage {
  const design: ShapedBeamRules['design'] = (piece, { duration }, context) => {
    const strengths = coldStrengths(piece, annex, context)(duration);
    const W = piece.Wy;
    function splitting(apex: ApexZone): Term {
      const kdis = context.factor('kdis', distributionFactor(apex));
      const kvol = context.factor('kvol', volumeFactor(stressedVolume(apex)));
      const kp = apexTensionFactor(apex).cite(`${atApex} (6.56)`);
      return term('M_t_90_Rd', ofSplitting)`${kdis} * ${kvol} * ${strengths.design('ft90', 'f_t_90_d')} * ${W} / ${kp}`;
    }
    return {
      taperedEdge(M, { angle, stress }) {
        const f0 = bendingStrengthY(strengths, context);
        const f90 = stress === 'tension' ? strengths.design('ft90', 'f_t_90_d') : strengths.design('fc90', 'f_c_90_d');
        const k = taperFactor({ f0, f90, fv: strengths.design('fv', 'f_v_d') }, angle, stress);
        return ratio(M, term('M_Rd', ofCapacity)`${k} * ${f0} * ${W}`, 'EN 1995-1-1 6.4.2');
      },
      apexBending(M, apex) {
        if (apex.curve && apex.curve.radius.value < 125 * apex.curve.lamination.value) {
          const message =
            'The radius is under 125 laminations. Eurocode 5 sets no limit, but ask the maker whether they bend so far.';
          context.warn('tight-curve', message, 'radius');
        }
        const kl = apexBendingFactor(apex).cite(`${atApex} (6.43)`);
        const kr = apex.curve
          ? curvatureFactor(apex.curve.radius, apex.curve.lamination).cite(`${atApex} (6.49)`)
          : constant('k_r', 1, 'straight laminations', { role: 'geometry' });
        return ratio(
          M,
          term('M_Rd', ofCapacity)`${kr} * ${bendingStrengthY(strengths, context)} * ${W} / ${kl}`,
          `${atApex} (6.41)`,
        );
      },
      tensionAcross: (M, apex) => ratio(M, splitting(apex), `${atApex} (6.50)`),
      shearWithTension(V, M, apex) {
        const shear = shearCapacity(piece, strengths, annex, context);
        return interaction(
          [term('eta', { label: 'utilisation' })`${V} / ${shear} + ${M} / ${splitting(apex)}`],
          `${atApex} (6.53)`,
        );
      },
    };
  };
  return cover(shapedBeams, { shearDeformation: true, checksApex: () => true, design }, { factors: ['kdis', 'kvol'] });
}
