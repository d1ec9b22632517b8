import { InputError } from '@timbercodes/units';
import { inversePhi, Phi } from '../numerics/distributions.js';
import { normalStream } from '../numerics/random.js';
import { requireCount } from '../numerics/ranges.js';
import { fromNormal, type RandomVariable } from './variables.js';

/** Independent variables, and a function of them that is below 0 where the structure fails. */
export interface ReliabilityProblem<Name extends string = string> {
  readonly variables: Readonly<Record<Name, RandomVariable>>;
  limitState(values: Readonly<Record<Name, number>>): number;
}

/** What the first-order reliability method finds. */
export interface FormResult<Name extends string = string> {
  /** Negative where the median point fails. */
  readonly beta: number;
  /** Formal: it hangs on the tails that were assumed. */
  readonly probability: number;
  /** The most likely point of failure. */
  readonly designPoint: Record<Name, number>;
  /** Negative for a resistance, positive for a load. Their squares add to 1. */
  readonly sensitivities: Record<Name, number>;
}

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, index) => sum + value * (b[index] as number), 0);

function standardised<Name extends string>({ variables, limitState }: ReliabilityProblem<Name>) {
  const names = Object.keys(variables) as Name[];
  const maps = names.map((name) => fromNormal(variables[name], name));
  const byName = (values: readonly number[]): Record<Name, number> =>
    Object.fromEntries(names.map((name, index) => [name, values[index]])) as Record<Name, number>;
  const point = (u: readonly number[]): Record<Name, number> =>
    byName(maps.map((map, index) => map(u[index] as number)));
  return { names, byName, point, margin: (u: readonly number[]): number => limitState(point(u)) };
}

/** The reliability index by the first-order method (Hasofer, Lind, Rackwitz and Fiessler). */
export function firstOrderReliability<Name extends string>(problem: ReliabilityProblem<Name>): FormResult<Name> {
  const { names, byName, point, margin } = standardised(problem);
  const step = 1e-5;
  let u = names.map(() => 0);
  for (let round = 0; round < 100; round++) {
    const at = u;
    const shifted = (index: number, by: number): number => margin(at.with(index, (at[index] as number) + by));
    const gradient = at.map((_, index) => (shifted(index, step) - shifted(index, -step)) / (2 * step));
    const length = Math.hypot(...gradient);
    if (!(length > 0 && Number.isFinite(length))) break;
    const beta = (margin(at) - dot(gradient, at)) / length;
    const direction = gradient.map((slope) => -slope / length + 0);
    u = direction.map((share) => share * beta);
    if (Math.hypot(...u.map((value, index) => value - (at[index] as number))) < 1e-6) {
      return { beta, probability: Phi(-beta), designPoint: point(u), sensitivities: byName(direction) };
    }
  }
  throw new InputError(
    'limitState',
    'the search found no design point in 100 rounds; give a smooth limit state that can fail',
  );
}

/** What sampling finds. */
export interface SampledResult {
  readonly beta: number;
  readonly probability: number;
  /** Of the probability. */
  readonly standardError: number;
}

/** The probability of failure by seeded importance sampling about the design point: a check on the first-order method. */
export function sampledReliability<Name extends string>(
  problem: ReliabilityProblem<Name>,
  { samples = 20_000, seed = 1 }: { readonly samples?: number; readonly seed?: number } = {},
): SampledResult {
  requireCount('samples', samples, 100, 1e8);
  const { beta, sensitivities } = firstOrderReliability(problem);
  const { names, margin } = standardised(problem);
  const centre = names.map((name) => sensitivities[name] * beta);
  const normal = normalStream(seed);
  // The rarer outcome is the one that is counted: failure, or survival where the median point fails.
  const safe = beta >= 0;
  let [sum, squares] = [0, 0];
  for (let sample = 0; sample < samples; sample++) {
    const u = centre.map((middle) => middle + normal());
    if (margin(u) < 0 !== safe) continue;
    const weight = Math.exp((beta * beta) / 2 - dot(u, centre));
    sum += weight;
    squares += weight * weight;
  }
  const rare = sum / samples;
  if (!(rare > 0 && rare < 1)) throw new InputError('samples', `found ${samples}, which gave no estimate; give more`);
  const standardError = Math.sqrt(Math.max(squares / samples - rare * rare, 0) / samples);
  return { beta: (safe ? -1 : 1) * inversePhi(rare), probability: safe ? rare : 1 - rare, standardError };
}
