import { requireCov, requirePositive } from '../numerics/ranges.js';
import type { RandomVariable } from './variables.js';

/** The properties of timber as random variables, in MPa and kg/m³. */
export interface TimberModel {
  readonly bending: RandomVariable;
  readonly modulus: RandomVariable;
  readonly density: RandomVariable;
  readonly tension: RandomVariable;
  readonly compression: RandomVariable;
  readonly shear: RandomVariable;
  readonly bearing: RandomVariable;
}

/**
 * Timber by the JCSS Probabilistic Model Code, part 3, from three means; `bendingCov` is 0.25, or 0.15 for glulam.
 * These are the marginals: strength and modulus correlate by 0.8, and either with density by 0.6.
 */
export function timberModel(
  means: { readonly bending: number; readonly modulus: number; readonly density: number },
  bendingCov = 0.25,
): TimberModel {
  const { bending, modulus, density } = means;
  Object.entries({ bending, modulus, density }).forEach(([name, mean]) => requirePositive(name, mean));
  requireCov('bendingCov', bendingCov);
  const lognormal = (mean: number, cov: number): RandomVariable => ({ distribution: 'lognormal', mean, cov });
  return {
    bending: lognormal(bending, bendingCov),
    modulus: lognormal(modulus, 0.13),
    density: { distribution: 'normal', mean: density, cov: 0.1 },
    tension: lognormal(0.6 * bending, 1.2 * bendingCov),
    compression: lognormal(5 * bending ** 0.45, 0.8 * bendingCov),
    shear: lognormal(0.2 * bending ** 0.8, bendingCov),
    bearing: { distribution: 'normal', mean: 0.008 * density, cov: 0.1 },
  };
}
