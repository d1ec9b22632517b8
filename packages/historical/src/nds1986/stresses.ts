import { constant, least, type Term, term } from '@timbercodes/calc';
import { freeLength, materialValue, type Piece, type State } from '@timbercodes/elements/member';
import { type Context, interaction, once, type Verdict } from '@timbercodes/profile';
import { exhausted, linearSum, netCompression, ofInteraction } from '../working-stress/interaction.js';
import { within } from '../working-stress/members.js';
import {
  columnSlenderness,
  eulerFactor,
  fourthPowerFactor,
  isDeep,
  sidesOf,
  slendernessAbout,
  slendernessLimit,
  stockyFactor,
} from '../working-stress/slenderness.js';
import {
  type Acting,
  type Allowable,
  allowable,
  type Axis,
  type Stresses,
  survey,
} from '../working-stress/stresses.js';
import { bearingFactor, durations, modulus, moistureFactor, sizeFactor } from './factors.js';

/** Columns and beams each have a stocky, an intermediate and a slender range. */
interface Curve {
  readonly symbol: string;
  readonly stockyUpTo: number;
  readonly transition: readonly [symbol: string, coefficient: number];
  readonly euler: number;
}

const columns: Curve = { symbol: 'C_P', stockyUpTo: 11, transition: ['K', 0.671], euler: 0.3 };
const beams: Curve = { symbol: 'C_L', stockyUpTo: 10, transition: ['C_k', 0.811], euler: 0.438 };

const transitionOf = ({ transition: [symbol, coefficient] }: Curve, E: Term, strength: Term): Term =>
  term(symbol, { label: 'where the slender range begins' })`${coefficient} * sqrt(${E} / ${strength})`;

function stabilityFactor(curve: Curve, found: Term, E: Term, strength: Term): Term {
  const transition = transitionOf(curve, E, strength);
  if (found.value >= transition.value) return eulerFactor(curve.symbol, curve.euler, E, strength, found);
  if (found.value <= curve.stockyUpTo) return stockyFactor(curve.symbol, found, curve.stockyUpTo);
  return fourthPowerFactor(curve.symbol, found, transition);
}

/** C_s; nothing where the piece cannot buckle sideways. A free length takes the row for uniform load, the longer of two. */
function beamSlenderness(piece: Piece, state: State, axis: Axis): Term | undefined {
  if (!isDeep(piece, axis)) return undefined;
  const { depth, breadth } = sidesOf(piece, axis);
  const free = state.lateral.effectiveLength ? undefined : freeLength(state);
  const about = { unit: 'mm', label: 'effective length', clause: survey('1.3.5'), condition: 'as under uniform load' };
  const length = free ? term('l_e', about)`1.63 * ${free} + 3 * ${depth}` : state.lateral.effectiveLength;
  return length && term('C_s', { label: 'slenderness of a beam' })`sqrt(${length} * ${depth} / ${breadth}^2)`;
}

/** J: how much of the axial stress is taken off the allowable bending stress. */
function interactionShare(lambda: Term | undefined, transition: () => Term): Term {
  const about = { label: 'share of the axial stress that amplifies bending', unverified: true };
  if (!lambda) return constant('J', 0, 'braced in the plane of bending', about);
  const K = transition();
  if (lambda.value >= K.value) return constant('J', 1, 'slender in the plane of bending', about);
  if (lambda.value <= 11) return constant('J', 0, 'stocky in the plane of bending', about);
  return term('J', about)`(${lambda} - 11) / (${K} - 11)`;
}

export function nds1986Stresses(piece: Piece, context: Context): (state: State) => Stresses {
  const E = once(() => modulus(piece, context));

  return (state) => {
    const CD = durations.factor(state.duration, context);
    const inService = (symbol: string, section: string, property: 'fm' | 'ft0' | 'fc0' | 'fv'): Allowable =>
      allowable(symbol, section, materialValue(piece.material, property), CD, moistureFactor(property, piece, context));
    const tension = once(() => inService('F_t', '1.4.3', 'ft0'));
    const crushing = once(() => inService('F_c', '1.4.2', 'fc0'));
    const rupture = once(() => inService('F_b', '1.3.5', 'fm').stress);
    const sizeFactorAbout = (axis: Axis): Term => sizeFactor(piece, sidesOf(piece, axis).depth, context);

    const compression = once((): Allowable => {
      const lambda = columnSlenderness(piece, state, 'l/d');
      if (!lambda) return crushing();
      const { stress } = crushing();
      const limit = slendernessLimit(lambda, 'l/d', 50, survey('1.4.2'));
      return { ...allowable('F_c_adj', '1.4.2', stress, stabilityFactor(columns, lambda, E(), stress)), limit };
    });

    function bending(axis: Axis): Allowable {
      const [size, Cs] = [sizeFactorAbout(axis), beamSlenderness(piece, state, axis)];
      if (!Cs) return allowable('F_b_adj', '1.3.5', rupture(), size);
      const both = [size, stabilityFactor(beams, Cs, E(), rupture())];
      const unverified = both.every(({ value }) => value < 1);
      const lesser = least('C_FL', both, { label: 'the lesser of size and buckling', unverified });
      return {
        ...allowable('F_b_adj', '1.3.5', rupture(), lesser),
        limit: slendernessLimit(Cs, 'C_s', 50, survey('1.3.5')),
      };
    }

    function withCompression(acting: Acting, Fb: Term): Verdict {
      const Fc = compression().stress;
      const J = interactionShare(slendernessAbout(piece, state, acting.axis, 'l/d'), () =>
        transitionOf(columns, E(), crushing().stress),
      );
      const used = term('eta_J', {
        label: 'share of the bending stress that the axial force takes',
      })`${J} * ${acting.axial} / ${Fb}`;
      if (used.value >= 1) return exhausted([used, linearSum(acting, Fc, Fb)], '1.4.4');
      const sum = term(
        'eta',
        ofInteraction,
      )`${acting.axial} / ${Fc} + ${acting.bending} / (${Fb} - ${J} * ${acting.axial})`;
      return interaction([sum], survey('1.4.4'));
    }

    return {
      tension,
      compression,
      bending,
      shear: () => inService('F_v', '1.4.1', 'fv'),
      bearing(contact) {
        const factors = [moistureFactor('fc90', piece, context), bearingFactor(contact, context)];
        const { stress, clause } = allowable('F_c_90', '1.4.6', materialValue(piece.material, 'fc90'), ...factors);
        // The survey does not confirm that duration is left out here.
        return {
          stress: stress.with({ condition: 'duration does not act across the grain', unverified: CD.value !== 1 }),
          clause,
        };
      },
      withTension(acting) {
        const { stress, limit } = bending(acting.axis);
        const braced = allowable('F_b_size', '1.3.5', rupture(), sizeFactorAbout(acting.axis)).stress;
        return within(
          interaction([linearSum(acting, tension().stress, braced), netCompression(acting, stress)], survey('1.4.4')),
          limit,
        );
      },
      withCompression(acting) {
        const { stress, limit } = bending(acting.axis);
        return within(withCompression(acting, stress), limit);
      },
    };
  };
}
