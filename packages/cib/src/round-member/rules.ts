import { term } from '@timbercodes/calc';
import { type RoundMemberRules, roundMembers } from '@timbercodes/elements/round-member';
import { cover, type Coverage, ratio } from '@timbercodes/profile';
import { designOf } from '../member/design.js';
import { MemberResistance } from '../member/resistance.js';
import { strengthOf } from '../member/strengths.js';
import { clauseOf, type Variant } from '../variant.js';

/** The rules of 5.1.1 are on stresses, and so serve a circle too. */
export function roundMemberRules({ edition }: Variant): Coverage {
  const design: RoundMemberRules['design'] = (pole, state, context) => {
    const known = designOf(edition, pole, context);
    const member = new MemberResistance(known, state);
    member.shear = (V) => {
      const fvd = strengthOf(known, 'fv', state.duration);
      const capacity = term('V_R', { unit: 'N', label: 'shear capacity' })`${fvd} * ${pole.shearArea}`;
      return ratio(V, capacity, clauseOf(edition, '5.1.1.4', '8.4.5'));
    };
    return member;
  };
  return cover(roundMembers, { design });
}
