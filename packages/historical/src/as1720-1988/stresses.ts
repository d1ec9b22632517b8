import { assumed, asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import { materialValue, type Piece, type State } from '@timbercodes/elements/member';
import type { Property } from '@timbercodes/materials';
import { type Context, interaction, NotChecked } from '@timbercodes/profile';
import { positive } from '../working-stress/clear-wood.js';
import { linearSum, netCompression, ofInteraction } from '../working-stress/interaction.js';
import { isWet } from '../working-stress/members.js';
import { skipLateralBuckling } from '../working-stress/slenderness.js';
import { type Allowable, allowable, type Axis, type Stresses, survey } from '../working-stress/stresses.js';

const factors = {
  k1: { label: 'duration factor', role: 'duration' },
  k4: { label: 'partial seasoning factor', role: 'moisture' },
  k5: { label: 'factor for seasoned timber that gets wet', role: 'moisture' },
  k6: { label: 'factor for hot regions', role: 'moisture' },
  k7: { label: 'bearing length factor', role: 'geometry' },
  k8: { label: 'factor for parallel members', role: 'system' },
  k11: { label: 'size factor', role: 'size' },
  k12: { label: 'stability factor', role: 'stability' },
} as const;

type Factor = keyof typeof factors;

export const factorNames: readonly string[] = /* @__PURE__ */ Object.keys(factors);

const notGiven =
  'The survey does not give the modification factors of this code: each is 1, as for long-term load, unless set in factors.';

/** k12, from the material constant times the slenderness coefficient (UNIDO 1992 survey 2.3.1). The survey has neither. */
export function as1988StabilityFactor(rhoS: Value): Term {
  const x = asTerm(rhoS, 'rho_S');
  const about = { ...factors.k12, clause: survey('2.3.1') };
  if (x.value === 0 || positive(x.value, 'rhoS') <= 10) return constant('k_12', 1, 'rho S is at most 10', about);
  return x.value <= 20 ? term('k_12', about)`1.5 - 0.05 * ${x}` : term('k_12', about)`200 / ${x}^2`;
}

export function as1988Stresses(piece: Piece, context: Context): (state: State) => Stresses {
  const { material } = piece;
  if (isWet(piece) && !context.overrides('k5')) {
    context.warn(
      'wet-service',
      'The survey gives no factor for seasoned timber that gets wet, so service has no effect on strength. Give factors.k5.',
      'service',
    );
  }
  const factor = (name: Factor): Term =>
    context.factor(name, assumed(name.replace('k', 'k_'), 1, notGiven, factors[name]));
  const permissible = (symbol: string, section: string, property: Property, ...own: readonly Factor[]): Allowable =>
    allowable(
      symbol,
      section,
      ...(['k1', 'k4', 'k5', 'k6', ...own] as const).map(factor),
      materialValue(material, property),
    );

  return (state) => {
    const tension = (): Allowable => permissible('F_t', '2.3.3', 'ft0', 'k11');

    function compression(): Allowable {
      if ((state.lengthY ?? state.lengthZ) && !context.overrides('k12')) {
        throw new NotChecked(
          "The survey gives neither this code's slenderness nor its material constants. Give factors.k12.",
          'length',
        );
      }
      return permissible('F_c', '2.3.2', 'fc0', 'k8', 'k12');
    }

    function bending(axis: Axis): Allowable {
      if (!context.overrides('k12')) skipLateralBuckling(piece, state, axis, context, ' Give factors.k12.');
      return permissible('F_b', '2.3.1', 'fm', 'k8', 'k11', 'k12');
    }

    return {
      tension,
      compression,
      bending,
      shear: () => permissible('F_s', '2.3.1', 'fv'),
      bearing() {
        if (material.origin === 'catalogue' && !material.values.fc90) {
          throw new NotChecked(
            `Bearing goes by the strength group. Name it after the grade, as in "${material.name} S4".`,
            'material',
          );
        }
        return permissible('F_p', '2.3.1', 'fc90', 'k7');
      },
      withTension(acting) {
        const edge = term('eta_t', ofInteraction)`(0.6 * ${acting.bending} + ${acting.axial}) / ${tension().stress}`;
        return interaction([edge, netCompression(acting, bending(acting.axis).stress)], survey('2.3.4'));
      },
      // One k12 serves both axes, so the code's other expression, with the bending term squared, matters only past 1.
      withCompression(acting) {
        const [Fc, Fb] = [compression().stress, bending(acting.axis).stress];
        const minor = term('eta_minor', ofInteraction)`(${acting.bending} / ${Fb})^2 + ${acting.axial} / ${Fc}`;
        return interaction([linearSum(acting, Fc, Fb), minor], survey('2.3.4'));
      },
    };
  };
}
