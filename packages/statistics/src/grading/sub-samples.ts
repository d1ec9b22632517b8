import {
  analysed,
  least,
  positiveTerm,
  sum,
  sumOfProducts,
  tabulated,
  type Term,
  term,
  type Value,
} from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { requireThat } from '../numerics/ranges.js';

const clause = 'EN 384 5.5.2.2';

/** What the pieces from one source gave, after adjustment: 5-percentiles of strength and density, and the mean modulus. */
export interface SubSample {
  readonly n: number;
  readonly fm: Value;
  readonly E: Value;
  readonly density: Value;
}

/** The three properties that decide a strength class: f_m,k and E_0,mean in MPa, rho_k in kg/m³. */
export interface GradeProperties<Number extends Value = Value> {
  readonly fm: Number;
  readonly E: Number;
  readonly density: Number;
}

/** k_n for 1, 2, 3, 4, and 5 or more sub-samples. */
const forStrength = [0.7, 0.8, 0.9, 0.95, 1];
const forOthers = [0.88, 0.91, 0.94, 0.97, 1];

/** The characteristic values of a visual grade from sub-samples of 40 or more. Machine grading follows other rules. */
export function combineSubSamples(
  subSamples: readonly SubSample[],
  grading: 'visual' | 'machine' = 'visual',
): GradeProperties<Term> {
  if (grading !== 'visual')
    throw new InputError(
      'grading',
      `found ${grading}; only visual grading is covered, as machine grading follows EN 14081-2`,
    );
  const count = subSamples.length;
  if (count === 0) throw new InputError('subSamples', 'found none; give at least one');
  const sizes = subSamples.map(({ n }, index) => {
    requireThat(`subSamples[${index}].n`, n, Number.isInteger(n) && n >= 40, 'at least 40 pieces in each sub-sample');
    return analysed(`n_${index + 1}`, n, `pieces in sub-sample ${index + 1}`);
  });
  const total = sum('n', sizes);

  function combined(
    property: keyof GradeProperties,
    letter: string,
    unit: string,
    cap: number,
    factors: readonly number[],
  ): Term {
    const values = subSamples.map((subSample, index) =>
      positiveTerm(subSample[property], `${letter}_${index + 1}`, unit),
    );
    const weighted = sumOfProducts(
      `${letter}_sum`,
      values.map((value, index) => [sizes[index] as Term, value]),
      { unit },
    );
    const lowest = least(`${letter}_min`, values, { unit });
    const kn = tabulated(
      `k_n_${letter}`,
      factors[Math.min(count, 5) - 1] as number,
      `${clause}, ${count} sub-sample${count > 1 ? 's' : ''}`,
    );
    return term(`${letter}_k`, { unit, clause })`${kn} * min(${cap} * ${lowest}, ${weighted} / ${total})`;
  }

  const modulus = combined('E', 'E', 'MPa', 1.1, forOthers);
  return {
    fm: combined('fm', 'f', 'MPa', 1.2, forStrength).with({ label: 'characteristic bending strength' }, 'f_m_k'),
    E: term('E_0_mean', { unit: 'MPa', label: 'mean modulus', clause })`${modulus} / 0.95`,
    density: combined('density', 'rho', 'kg/m3', 1.1, forOthers).with({ label: 'characteristic density' }),
  };
}
