import { asTerm, type Term, term, type Value } from '@timbercodes/calc';
import { materialValue, type Piece, type State } from '@timbercodes/elements/member';
import type { Property } from '@timbercodes/materials';
import { type Context, interaction, once } from '@timbercodes/profile';
import { eulerStress } from '@timbercodes/stability';
import { exhausted, linearSum, ofInteraction } from '../working-stress/interaction.js';
import {
  columnSlenderness,
  eulerFactor,
  fourthPowerFactor,
  skipLateralBuckling,
  slendernessAbout,
  slendernessLimit,
  stockyFactor,
} from '../working-stress/slenderness.js';
import { type Allowable, allowable, type Axis, type Stresses, survey } from '../working-stress/stresses.js';

/** C_k: the l/d at which a column becomes long, from the 5th-percentile modulus and the allowable stress. */
export function junacTransitionSlenderness(E05: Value, fc: Value): Term {
  const [E, f] = [asTerm(E05, 'E_min', 'MPa'), asTerm(fc, 'f_c_0', 'MPa')];
  return term('C_k', { label: 'slenderness of a long column', clause: survey('7.4') })`0.7025 * sqrt(${E} / ${f})`;
}

export function junacStresses(piece: Piece, context: Context): (state: State) => Stresses {
  const value = (property: Property): Term => materialValue(piece.material, property);

  function bucklingFactor(lambda: Term): Term {
    const transition = junacTransitionSlenderness(value('E05'), value('fc0'));
    if (lambda.value > transition.value) return eulerFactor('k_c', 0.329, value('E05'), value('fc0'), lambda);
    // The step of 3 % at 10 is the handbook's own.
    return lambda.value < 10 ? stockyFactor('k_c', lambda, 10) : fourthPowerFactor('k_c', lambda, transition);
  }

  return (state) => {
    const tension = (): Allowable => allowable('F_t', '7.2', value('ft0'));

    const compression = once((): Allowable => {
      const lambda = columnSlenderness(piece, state, 'l/d');
      const limit = lambda && slendernessLimit(lambda, 'l/d', 50, survey('7.4'));
      return { ...allowable('F_c', '7.4.1', value('fc0'), lambda && bucklingFactor(lambda)), limit };
    });

    function bending(axis: Axis): Allowable {
      skipLateralBuckling(piece, state, axis, context);
      return allowable('F_b', '7.3.2', value('fm'));
    }

    return {
      tension,
      compression,
      bending,
      shear: () => allowable('F_v', '7.3.2', value('fv')),
      bearing: () => allowable('F_c_90', '7.3.2', value('fc90')),
      withTension: (acting) =>
        interaction([linearSum(acting, tension().stress, bending(acting.axis).stress)], survey('7.4')),
      withCompression(acting) {
        const [Fc, Fb] = [compression().stress, bending(acting.axis).stress];
        const lambda = slendernessAbout(piece, state, acting.axis, 'l/r');
        if (!lambda) return interaction([linearSum(acting, Fc, Fb)], survey('7.4'));

        const euler = eulerStress(value('E05'), lambda.named(`lambda_r_${acting.axis}`));
        const used = term('eta_cr', {
          label: 'share of the critical load, with safety',
        })`1.5 * ${acting.axial} / ${euler}`;
        if (used.value >= 1) return exhausted([used, linearSum(acting, Fc, Fb)], '7.4');
        const km = term('k_m', { label: 'amplification of the moment' })`1 / (1 - ${used})`;
        return interaction(
          [term('eta', ofInteraction)`${acting.axial} / ${Fc} + ${km} * ${acting.bending} / ${Fb}`],
          survey('7.4'),
        );
      },
    };
  };
}
