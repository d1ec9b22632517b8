import { term } from '@timbercodes/calc';
import { torsion, type TorsionRules } from '@timbercodes/elements/member';
import { cover, type Coverage, interaction, ratio } from '@timbercodes/profile';
import { designOf } from '../member/design.js';
import { strengthOf } from '../member/strengths.js';
import { clauseOf, type Variant } from '../variant.js';

export function torsionRules({ edition }: Variant): Coverage {
  const rules: TorsionRules = {
    torsion(T, { piece, state, modulus }, context) {
      const fvd = strengthOf(designOf(edition, piece, context), 'fv', state.duration);
      const capacity = term('T_R', { unit: 'N*mm', label: 'capacity in torsion' })`${fvd} * ${modulus}`;
      return ratio(T, capacity, clauseOf(edition, '5.1.1.5', '8.4'));
    },
    withShear: (twisting, shear) =>
      interaction(
        [term('eta', { label: 'utilisation' })`${shear}^2 + ${twisting}`],
        clauseOf(edition, '5.1.1.6', '8.4.7'),
      ),
  };
  return cover(torsion, rules);
}
