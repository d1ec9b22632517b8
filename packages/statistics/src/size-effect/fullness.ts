import logGamma from '@stdlib/math-base-special-gammaln';
import { analysed, asTerm, constant, positiveTerm, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import { oneOf, requireBetween, requireThat } from '../numerics/ranges.js';

const clause = 'Larsen, CIB-W18 Essays (2011) 2.4';

/** How the stress that causes failure varies along one dimension. */
export type StressShape =
  /** `triangle`: under a point load. `parabola`: 0 at both ends. `bending`: over the depth, the tension half alone. */
  | { readonly shape: 'constant' | 'triangle' | 'parabola' | 'bending' }
  /** Straight from `endRatio` of the peak to the peak. */
  | { readonly shape: 'linear'; readonly endRatio: Value }
  /** Flat over `flatShare` of the length, and falling to 0 at the ends. */
  | { readonly shape: 'two-point'; readonly flatShare: Value };

function meanPower(stress: StressShape, k: Term): Term {
  const step = term('I', { label: 'mean of the relative stress to the power k', condition: stress.shape });
  switch (stress.shape) {
    case 'constant':
      return constant('I', 1, 'constant stress');
    case 'triangle':
      return step`1 / (${k} + 1)`;
    case 'bending':
      return step`1 / (2 * (${k} + 1))`;
    case 'linear': {
      const r = asTerm(stress.endRatio, 'r');
      requireThat('endRatio', r?.value, r?.value >= 0 && r.value < 1, 'a number from 0 to below 1');
      return step`(1 - ${r}^(${k} + 1)) / ((${k} + 1) * (1 - ${r}))`;
    }
    case 'two-point': {
      const s = asTerm(stress.flatShare, 's');
      requireBetween('flatShare', s?.value, 0, 1);
      return step`(1 + ${k} * ${s}) / (${k} + 1)`;
    }
    case 'parabola': {
      const log = k.value * Math.log(4) + 2 * logGamma(k.value + 1) - logGamma(2 * k.value + 2);
      return analysed('I', Math.exp(log), 'a parabola: 4^k Gamma(k + 1)^2 / Gamma(2 k + 2)');
    }
  }
}

/** Weibull's fullness of a stress shape: the constant stress, over the peak, that is as likely to cause failure. */
export function fullness(stress: StressShape, weibullShape: Value): Term {
  const shape = oneOf('shape', stress.shape, ['constant', 'triangle', 'parabola', 'bending', 'linear', 'two-point']);
  const k = positiveTerm(weibullShape, 'k');
  return term('lambda', { label: 'fullness', clause })`${meanPower({ ...stress, shape } as StressShape, k)}^(1 / ${k})`;
}

/** A prism under stress. A fullness left out is 1. */
export interface StressedVolume {
  /** In mm³. For a beam in bending, whose width has no effect, give both prisms the same width. */
  readonly volume: Value;
  readonly alongLength?: Value;
  readonly overDepth?: Value;
}

/** The peak stress that `to` carries over that which `from` does, at one probability of failure (weakest link). */
export function weakestLinkRatio(from: StressedVolume, to: StressedVolume, weibullShape: Value): Term {
  const parts = ({ volume, alongLength = 1, overDepth = 1 }: StressedVolume, index: number): [Term, Term] => {
    requireBetween('alongLength', valueOf(alongLength), 0.001, 1);
    requireBetween('overDepth', valueOf(overDepth), 0.001, 1);
    const both = term(
      `lambda_${index}`,
    )`${asTerm(alongLength, `lambda_L_${index}`)} * ${asTerm(overDepth, `lambda_H_${index}`)}`;
    return [both, positiveTerm(volume, `V_${index}`, 'mm3')];
  };
  const [[lambda1, V1], [lambda2, V2]] = [parts(from, 1), parts(to, 2)];
  const about = { label: 'size and fullness factor', clause, role: 'size' } as const;
  return term('k_size', about)`${lambda1} / ${lambda2} * (${V1} / ${V2})^(1 / ${positiveTerm(weibullShape, 'k')})`;
}
