// Tapered and curved glulam (5.3.8 to 5.3.10, 5.4.1). All of it rests on memory, and the steps say so.
import { constant, type Term, term } from '@timbercodes/calc';
import { type ApexZone, type ShapedBeamRules, shapedBeams } from '@timbercodes/elements/shaped-beam';
import { isNdsGlulam } from '@timbercodes/materials/nds';
import { meanRadius } from '@timbercodes/members/curved';
import { taperedEdgeFactor } from '@timbercodes/members/tapered';
import { type Context, cover, type Coverage, limited, NotChecked, ratio } from '@timbercodes/profile';
import { shearReductionOf } from '../member/adjustment.js';
import { bendingOf } from '../member/bending.js';
import { type Conditions, conditionsOf } from '../member/conditions.js';
import { AdjustedValues } from '../member/design-values.js';
import { shearCapacity } from '../member/shear.js';
import { referenceValue, type Wood, woodOf } from '../member/wood.js';
import { psi } from '../us-units.js';
import type { Variant } from '../variant.js';

const aboutCapacity = { unit: 'N*mm', label: 'moment capacity' };
const aboutRadial = { unit: 'MPa', label: 'radial tension value', clause: 'NDS 5.2.8', unverified: true } as const;

function isSouthernPine({ material: { grade } }: Wood, { options }: Conditions): boolean {
  return options.southernPine ?? (isNdsGlulam(grade) && grade.species === 'SP');
}

/** F_rt, from F_vx times C_vr. The duration is that of a combination with wind in ASD and in LRFD. */
function radialValue(wood: Wood, conditions: Conditions, shear: Term, duration: string | undefined): Term {
  if (isSouthernPine(wood, conditions))
    return term('F_rt', { ...aboutRadial, condition: 'Southern Pine' })`${shear} / 3`;
  if (duration === '10 minutes' || duration === 'lambda 1')
    return term('F_rt', { ...aboutRadial, condition: 'wind' })`${shear} / 3`;
  return constant('F_rt', 15 * psi, 'other species than Southern Pine, without wind: 15 psi', aboutRadial);
}

function curveOf({ slope, curve }: ApexZone): NonNullable<ApexZone['curve']> {
  if (curve && !slope) return curve;
  throw new NotChecked("The NDS's shape factors for the apex of a pitched and curved beam are not held.", 'shape');
}

function checksApex({ curve }: ApexZone, context: Context): boolean {
  if (!curve)
    context.assume('no-apex-check', 'The NDS asks for no check at the apex of a beam with a straight soffit.', 'shape');
  return curve !== undefined;
}

export function shapedBeamRules(variant: Variant): Coverage {
  const design: ShapedBeamRules['design'] = (piece, state, context) => {
    const [wood, conditions] = [woodOf(piece), conditionsOf(variant, piece, context)];
    const values = new AdjustedValues(piece, wood, conditions, state);
    const use = { axis: 'y', reversed: state.hogging } as const;
    function reducedShear(): Term {
      const Cvr = shearReductionOf(wood, true, conditions);
      if (!Cvr) throw new NotChecked('The NDS has rules for tapered and curved beams of glulam only.', 'material');
      return term('F_v_r', { unit: 'MPa', label: 'reduced shear value' })`${referenceValue(wood, 'Fv', use)} * ${Cvr}`;
    }
    const capacity = term('M_adj', aboutCapacity);
    return {
      taperedEdge(M, { angle, stress, deepest }) {
        const message = 'The layup keeps its design values along the taper: its outer laminations are not sawn away.';
        context.assume('tapered-layup', message, 'material');
        const fv = reducedShear();
        const f90 =
          stress === 'tension'
            ? radialValue(wood, conditions, fv, state.duration)
            : referenceValue(wood, 'FcPerp', { axis: 'y', reversed: true });
        const CI = taperedEdgeFactor({ f0: referenceValue(wood, 'Fb', use), f90, fv }, angle, 'C_I').with({
          label: 'stress interaction factor',
          clause: 'NDS 5.3.9',
          unverified: true,
        });
        const { Fb, volume = 1 } = values.bending('y');
        const { CL } = bendingOf(
          'y',
          deepest,
          state,
          new AdjustedValues(deepest, woodOf(deepest), conditions, state),
          context,
        );
        // C_I acts with whichever of C_L and C_V concerns the other edge.
        return stress === 'tension'
          ? ratio(M, capacity`${Fb} * min(${CI} * ${volume}, ${CL}) * ${piece.Wy}`, 'NDS 5.3.9')
          : ratio(M, capacity`${Fb} * min(${CI} * ${CL}, ${volume}) * ${piece.Wy}`, 'NDS 5.3.9');
      },
      taperedShear: (V) => ratio(V, shearCapacity(piece, values.shear(true), undefined), 'NDS 3.4.2, 5.3.10'),
      apexBending(M, apex) {
        const { radius, lamination } = curveOf(apex);
        const least = isSouthernPine(wood, conditions) ? 100 : 125;
        const Cc = term('C_c', { label: 'curvature factor', clause: 'NDS 5.3.8', role: 'geometry', unverified: true })`
          max(0.1, 1 - 2000 * (${lamination} / ${radius})^2)`;
        return limited(
          ratio(M, capacity`${Cc} * ${bendingOf('y', piece, state, values, context).capacity}`, 'NDS 5.3.8'),
          term('eta_R', { label: 'least radius over the radius' })`${least} * ${lamination} / ${radius}`,
          `The radius must be at least ${least} times the thickness of a lamination.`,
        );
      },
      tensionAcross(M, apex) {
        const R = meanRadius(curveOf(apex).radius, piece.h);
        const shear = reducedShear();
        const adjusted = term('F_rt_adj', { unit: 'MPa', label: 'with the factors that adjust shear' })`
          ${radialValue(wood, conditions, shear, state.duration)} * ${values.shear(true)} / ${shear}`;
        return ratio(M, term('M_rt_adj', aboutCapacity)`2 / 3 * ${adjusted} * ${R} * ${piece.A}`, 'NDS 5.4.1');
      },
    };
  };
  return cover(shapedBeams, { shearDeformation: false, checksApex, design });
}
