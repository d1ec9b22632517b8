import type { Burning, Exposure, Protection } from '@timbercodes/elements/fire';
import type { Piece } from '@timbercodes/elements/member';
import { type Context, NotChecked } from '@timbercodes/profile';
import type { Annex } from '../annex.js';
import { MemberResistance } from '../member/resistance.js';
import { bendingStrengthY, bendingStrengthZ } from '../member/strengths.js';
import { advancedMethod } from './advanced.js';
import { charringRates } from './charring-rates.js';
import { firePart } from './citation.js';
import { insulatedFrame } from './insulated-frame.js';
import type { FireMethod } from './method.js';
import { parametricFire } from './parametric.js';
import { remarkOnProtection } from './phases.js';
import { reducedProperties } from './reduced-properties.js';
import { reducedSection, unheated } from './reduced-section.js';
import { fireStrengths } from './strengths.js';
import { voidFrame } from './void-frame.js';

/** Annexes C and D hold for an hour. */
function withinAnHour(method: FireMethod): FireMethod {
  return {
    ...method,
    at(time) {
      if (time.value > 60)
        throw new NotChecked(`${method.clause} covers walls and floors for up to 60 min.`, 'fire.time');
      return method.at(time);
    },
  };
}

function methodOf(piece: Piece, exposure: Exposure, context: Context): FireMethod {
  const { method, parametric, assembly } = exposure;
  if (method === 'advanced') {
    const yieldRatio = (axis: 'y' | 'z'): number => {
      const cold = fireStrengths(piece, unheated(), false, context);
      return (
        cold.design('fc0', 'f_c_0_d').value / (axis === 'y' ? bendingStrengthY : bendingStrengthZ)(cold, context).value
      );
    };
    return advancedMethod(piece, exposure, yieldRatio, context);
  }
  const rates = charringRates(piece.material, exposure.charRate, context);
  if (parametric) return parametricFire(piece, exposure, parametric, rates.notional, context);
  if (assembly) {
    const lining = exposure.faces[0]?.protection as Protection;
    if (assembly.cavity === 'void') return withinAnHour(voidFrame(piece, lining, assembly, rates, context));
    context.assume(
      'fire-insulation-stays',
      'The insulation fills the cavity, and rock fibre is held in place when the lining falls.',
      'fire.assembly',
    );
    return withinAnHour(insulatedFrame(piece, lining, assembly, rates.flat));
  }
  if (method !== 'reduced-properties') return reducedSection(piece, exposure, rates);
  context.assume(
    'reduced-properties-allowed',
    'The national annex allows the reduced properties method, which is the less safe of the two.',
    'fire.method',
  );
  return reducedProperties(piece, exposure, rates);
}

/** A member in fire: the checks of EN 1995-1-1 on what a method of EN 1995-1-2 leaves of it. */
export function burningMember(piece: Piece, exposure: Exposure, annex: Annex, context: Context): Burning {
  if (exposure.lamination !== undefined) {
    throw new NotChecked(`${firePart} has no rule for laminations that fall off.`, 'fire.lamination');
  }
  const method = methodOf(piece, exposure, context);
  for (const { protection } of exposure.faces) if (protection) remarkOnProtection(protection, context);
  if (exposure.method === 'advanced' || exposure.parametric || exposure.assembly) {
    context.assume('fire-annex-allowed', `The national annex allows the use of ${method.clause}.`, 'fire');
  }
  return {
    clause: method.clause,
    exhibits: method.exhibits,
    at(time) {
      const { factors, ...charred } = method.at(time);
      return {
        ...charred,
        design(residual) {
          const heat = factors(residual);
          return (state) =>
            new MemberResistance(residual, state, fireStrengths(piece, heat, state.hogging, context), annex, context);
        },
      };
    },
  };
}
