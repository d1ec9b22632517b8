import { type Term, term } from '@timbercodes/calc';
import type { Moments } from '@timbercodes/elements/member';
import { type RoundMemberRules, roundMembers } from '@timbercodes/elements/round-member';
import { cover, type Coverage, interaction, ratio } from '@timbercodes/profile';
import { bucklingAcross } from '../member/column.js';
import { MemberResistance } from '../member/resistance.js';
import { remarkOnScope } from '../member/rules.js';
import { crackFactor } from '../member/shear.js';
import { coldStrengths, type Strengths } from '../member/strengths.js';
import type { Variant } from '../variant.js';

const ofSum = { unit: 'N*mm', label: 'the two moments, which add as k_m is 1', clause: 'EN 1995-1-1 6.1.6' };

const added = ({ My, Mz }: Moments): Moments => ({ My: My && Mz ? term('M', ofSum)`${My} + ${Mz}` : (My ?? Mz) });

/** Sections 6.1 to 6.3 for a circle, which takes k_m = 1 and no size factor. */
export function roundMemberRules(annex: Variant): Coverage {
  const design: RoundMemberRules['design'] = (pole, state, context) => {
    remarkOnScope(pole, context);
    const cold = coldStrengths(pole, annex, context)(state.duration);
    const strengths: Strengths = {
      ...cold,
      design: (strength, symbol, size) => cold.design(strength, symbol, size?.origin === 'override' ? size : undefined),
    };
    const member = new MemberResistance(pole, state, strengths, annex, context);
    const shearCapacity = (): Term =>
      term('V_Rd', { unit: 'N', label: 'shear capacity' })`
        ${crackFactor(pole, annex, context)} * ${strengths.design('fv', 'f_v_d')} * ${pole.shearArea}`;
    return {
      tension: (N) => member.tension(N),
      compression: (N) => member.compression(N),
      bending: (moments) => member.bending(added(moments)),
      tensionAndBending: (N, moments) => member.tensionAndBending(N, added(moments)),
      compressionAndBending(N, moments) {
        const [axial, bending] = [member.compression(N), member.bending(added(moments))];
        const [c, m] = [axial.utilisation.named('n_c'), bending.utilisation.named('m')];
        const eta = term('eta', { label: 'utilisation' });
        const stocky = (['y', 'z'] as const).every((axis) => {
          const { kc, stocky } = bucklingAcross(
            pole.h,
            axis === 'y' ? state.lengthY : state.lengthZ,
            axis,
            strengths,
            context,
          );
          return stocky && kc.value >= 1;
        });
        return stocky
          ? interaction([eta`${c}^2 + ${m}`], 'EN 1995-1-1 6.2.4')
          : interaction([eta`${c} + ${m}`], 'EN 1995-1-1 6.3.2');
      },
      shear: (V) => ratio(V, shearCapacity(), 'EN 1995-1-1 6.1.7'),
    };
  };
  return cover(roundMembers, { design });
}
