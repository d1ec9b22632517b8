import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { materialValue, type Piece, type State } from '@timbercodes/elements/member';
import type { Property } from '@timbercodes/materials';
import { type Context, interaction, once, type Verdict } from '@timbercodes/profile';
import { totalStress } from '../working-stress/interaction.js';
import { columnSlenderness, skipLateralBuckling, stockyFactor } from '../working-stress/slenderness.js';
import {
  type Acting,
  type Allowable,
  allowable,
  assumePlainBearing,
  type Axis,
  type Stresses,
  survey,
  tensileValue,
} from '../working-stress/stresses.js';

/** λ0: the l/r at which a column becomes long, from the mean modulus and the allowable stress. */
export function nbr7190TransitionSlenderness(E: Value, fc: Value): Term {
  const [modulus, f] = [asTerm(E, 'E', 'MPa'), asTerm(fc, 'F_c', 'MPa')];
  const about = { label: 'slenderness of a long column', clause: survey('5.2.2') };
  return term('lambda_0', about)`sqrt(3 * pi^2 * ${modulus} / (8 * ${f}))`;
}

function bucklingFactor(lambda: Term, transition: Term): Term {
  const about = { label: 'buckling factor', role: 'stability' } as const;
  if (lambda.value > transition.value)
    return term('k_c', { ...about, condition: 'slender' })`2 / 3 * (${transition} / ${lambda})^2`;
  if (lambda.value <= 40) return stockyFactor('k_c', lambda, 40);
  return term('k_c', {
    ...about,
    condition: 'intermediate slenderness',
  })`1 - (${lambda} - 40) / (3 * (${transition} - 40))`;
}

const ofCombined = { unit: 'MPa', label: 'allowable stress in compression with bending' };

export function nbr7190Stresses(piece: Piece, context: Context): (state: State) => Stresses {
  const value = (property: Property): Term => materialValue(piece.material, property);
  const transition = once(() => nbr7190TransitionSlenderness(value('E'), value('fc0')));

  return (state) => {
    const lambda = columnSlenderness(piece, state, 'l/r');
    const tension = (): Allowable => allowable('F_t', '5.2.3', tensileValue(piece));

    const compression = once(() => {
      if (lambda && lambda.value > 140) {
        const message = `The slenderness l/r is ${lambda.value.toFixed(0)}. The code is remembered to stop at 140, which the survey does not confirm.`;
        context.warn('slenderness-limit', message, 'length');
      }
      return allowable('F_c', '5.2.2', value('fc0'), lambda && bucklingFactor(lambda, transition()));
    });

    function bending(axis: Axis): Allowable {
      skipLateralBuckling(piece, state, axis, context);
      return allowable('F_b', '5.2.1', value('fm'));
    }

    function withCompression(acting: Acting): Verdict {
      const [Fc, Fb] = [compression().stress, bending(acting.axis).stress];
      const e = term('e', {
        label: 'share of bending in the stress',
      })`${acting.bending} / (${acting.bending} + ${acting.axial})`;
      if (!lambda || lambda.value <= transition().value) {
        return totalStress(acting, term('F_bc', ofCombined)`${Fc} + (${Fb} - ${Fc}) * ${e}`, '5.2.4');
      }
      // The survey prints this ratio upside down. Only this way do the two rules for long columns meet at e_0.
      const e0 = term('e_0', { label: 'share of bending that is ignored' })`1 - (${transition()} / ${lambda})^2`;
      if (e.value <= e0.value) {
        const about = { label: 'axial force alone', condition: 'a long column with e at most e_0' };
        return { ...interaction([term('eta', about)`${acting.axial} / ${Fc}`], survey('5.2.4')), shown: [e, e0] };
      }
      const fc = value('fc0');
      return totalStress(
        acting,
        term('F_bc', ofCombined)`2 / 3 * ${fc} + (${Fb} - 2 / 3 * ${fc}) * (${e} - ${e0})`,
        '5.2.4',
      );
    }

    return {
      tension,
      compression,
      bending,
      shear: () => allowable('F_v', '5.2.1', value('fv')),
      bearing() {
        assumePlainBearing(context);
        return allowable('F_c_90', '5.2.5', value('fc90'));
      },
      withTension: (acting) => totalStress(acting, tension().stress, '5.2.4'),
      withCompression,
    };
  };
}
