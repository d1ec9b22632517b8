import studentQuantile from '@stdlib/stats-base-dists-t-quantile';
import { analysed, asTerm, tabulated, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { inversePhi, Phi } from '../numerics/distributions.js';
import { requireCount, requireThat } from '../numerics/ranges.js';
import { integrate, solveRising } from '../numerics/solvers.js';

/** Which fractile is estimated, and how surely. */
export interface Level {
  /** 0.05 if left out. */
  readonly fractile?: number;
  /** 0.75 if left out. */
  readonly confidence?: number;
}

/** A level, and whether the scatter is known beforehand and not estimated from the sample. */
export interface FactorOptions extends Level {
  readonly covKnown?: boolean;
}

export function levelOf({ fractile = 0.05, confidence = 0.75 }: Level): Required<Level> {
  requireThat('fractile', fractile, fractile > 0 && fractile < 0.5, 'a fraction above 0 and below 0.5, such as 0.05');
  requireThat(
    'confidence',
    confidence,
    confidence >= 0.5 && confidence < 1,
    'a fraction from 0.5 to below 1, such as 0.75',
  );
  return { fractile, confidence };
}

function count(n: Value, least: number): Term {
  requireCount('n', valueOf(n), least);
  return asTerm(n, 'n');
}

const normalQuantile = (symbol: string, probability: number): Term =>
  analysed(symbol, inversePhi(probability), `the ${probability} quantile of the normal distribution`);

const student = (probability: number, n: number): Term =>
  analysed(
    't',
    studentQuantile(probability, n - 1),
    `the ${probability} quantile of Student's t, ${n - 1} degrees of freedom`,
  );

/** Integrates over the distribution of s / sigma: the usual series fails without warning when n is a few hundred. */
function exactFactor(n: number, z: number, confidence: number): number {
  const freedom = n - 1;
  const reach = 12 / Math.sqrt(2 * freedom);
  const [from, to] = [Math.max(0, 1 - reach), 1 + reach];
  const density = (x: number): number =>
    Math.exp((freedom === 1 ? 0 : (freedom - 1) * Math.log(x)) - (freedom * (x * x - 1)) / 2);
  const covered = (k: number): number => integrate((x) => density(x) * Phi(Math.sqrt(n) * (k * x - z)), from, to);
  const k = solveRising(covered, confidence * integrate(density, from, to), 0, 200);
  if (k === undefined)
    throw new InputError('n', `found ${n}, too few for a confidence of ${confidence}; give more results`);
  return k;
}

/** The exact one-sided tolerance factor of a normal population, for any n from 2 (from 1 with the scatter known). */
export function toleranceFactor(n: Value, options: FactorOptions = {}): Term {
  const { fractile, confidence } = levelOf(options);
  const size = count(n, options.covKnown ? 1 : 2);
  const about = { label: 'tolerance factor' };
  if (options.covKnown) {
    return term(
      'k',
      about,
    )`${normalQuantile('z', 1 - fractile)} + ${normalQuantile('z_c', confidence)} / sqrt(${size})`;
  }
  const source = `the ${confidence} quantile of the non-central t for the ${fractile} fractile, ${size.value - 1} degrees of freedom`;
  const quantile = exactFactor(size.value, -inversePhi(fractile), confidence) * Math.sqrt(size.value);
  return term('k', about)`${analysed('t_nc', quantile, source)} / sqrt(${size})`;
}

/** The prediction factor of EN 1990 Table D1; with a fractile of 0.001, that of Table D2. */
export function predictionFactor(n: Value, options: Omit<FactorOptions, 'confidence'> = {}): Term {
  const probability = 1 - levelOf(options).fractile;
  const size = count(n, options.covKnown ? 1 : 2);
  const quantile = options.covKnown ? normalQuantile('z', probability) : student(probability, size.value);
  return term('k_n', { label: 'prediction factor' })`${quantile} * sqrt(1 + 1 / ${size})`;
}

/** The factor for a lower confidence bound on a mean, for n from 2 (Nordtest, SP Report 1994:60E, Table 2.3). */
export function meanFactor(n: Value, level: Pick<Level, 'confidence'> = {}): Term {
  const size = count(n, 2);
  return term('k', { label: 'factor for the mean' })`${student(levelOf(level).confidence, size.value)} / sqrt(${size})`;
}

/** EN 14358 (10). It is up to 1 % below the exact factor for n from 8 to 30, and 4 % above it at 500. */
export function approximateToleranceFactor(n: Value): Term {
  const size = count(n, 3);
  return term('k', { label: 'tolerance factor', clause: 'EN 14358 (10)' })`(6.5 * ${size} + 6) / (3.7 * ${size} - 3)`;
}

/** EN 14358:2016 Table 1. */
// prettier-ignore
const printedFactors = [[3, 3.15], [5, 2.46], [10, 2.1], [15, 1.99], [20, 1.93], [30, 1.87], [50, 1.81], [100, 1.76], [500, 1.69]] as const;

/** EN 14358 Table 1, for n from 3. Between two columns the larger factor holds. */
export function tabulatedToleranceFactor(n: Value): Term {
  const size = count(n, 3).value;
  const [column, k] = printedFactors.findLast(([tests]) => tests <= size) ?? printedFactors[0];
  return tabulated('k', k, `EN 14358 Table 1, n = ${column}`, { label: 'tolerance factor' });
}
