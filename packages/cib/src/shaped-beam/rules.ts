import { type Term, term } from '@timbercodes/calc';
import { type ApexZone, type ShapedBeamRules, shapedBeams } from '@timbercodes/elements/shaped-beam';
import { curvatureFactor } from '@timbercodes/members/curved';
import { taperedEdgeFactor } from '@timbercodes/members/tapered';
import { cover, type Coverage, limited, ratio } from '@timbercodes/profile';
import { depthFactorOf } from '../member/bending.js';
import { designOf } from '../member/design.js';
import { strengthOf } from '../member/strengths.js';
import { clauseOf, type Variant } from '../variant.js';
import { apexSizeFactor, innerFibreFactor, radialFactor } from './factors.js';

const ofCapacity = { unit: 'N*mm', label: 'capacity in bending' };
const ofSplitting = { unit: 'N*mm', label: 'moment that splits the apex zone' };

/** Tapered beams (5.1.2), and pitched and curved glulam (5.2.2, 5.2.3). The survey of 1983 is silent, so the draft serves both. */
export function shapedBeamRules({ edition }: Variant): Coverage {
  const clauseAt = ({ slope }: ApexZone): string => clauseOf(edition, slope ? '5.2.2' : '5.2.3');
  const design: ShapedBeamRules['design'] = (piece, { duration }, context) => {
    const known = designOf(edition, piece, context);
    const strength = (property: Parameters<typeof strengthOf>[1]): Term => strengthOf(known, property, duration);
    const [W, capacity] = [piece.Wy, term('M_R', ofCapacity)];
    return {
      taperedEdge(M, { angle, stress }) {
        const f0 = strength('fm');
        const k = taperedEdgeFactor(
          { f0, f90: strength(stress === 'tension' ? 'ft90' : 'fc90'), fv: strength('fv') },
          angle,
        );
        return ratio(M, capacity`${k} * ${depthFactorOf(known, piece.h)} * ${f0} * ${W}`, clauseOf(edition, '5.1.2'));
      },
      apexBending(M, apex) {
        const [kdepth, fmd, k] = [depthFactorOf(known, piece.h), strength('fm'), innerFibreFactor(apex)];
        if (!apex.curve) return ratio(M, capacity`${kdepth} * ${fmd} * ${W} / ${k}`, clauseAt(apex));
        const { radius, lamination } = apex.curve;
        const kcurv = curvatureFactor(radius, lamination, 'k_curv');
        return limited(
          ratio(M, capacity`${kcurv} * ${kdepth} * ${fmd} * ${W} / ${k}`, clauseAt(apex)),
          term('eta_r', { label: 'least radius over the radius' })`125 * ${lamination} / ${radius}`,
          'The radius must be over 125 times the thickness of a lamination.',
        );
      },
      tensionAcross(M, apex) {
        const [size, kt] = [apexSizeFactor(apex, apex.uniformLoad), radialFactor(apex)];
        return ratio(M, term('M_t_90_R', ofSplitting)`${size} * ${strength('ft90')} * ${W} / ${kt}`, clauseAt(apex));
      },
    };
  };
  return cover(shapedBeams, { shearDeformation: true, checksApex: () => true, design }, { factors: ['kmod90'] });
}
