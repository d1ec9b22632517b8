import { analysed, asTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { inversePhi, logDeviation, normalDensity, Phi } from '../numerics/distributions.js';
import { requireBetween, requireCov } from '../numerics/ranges.js';
import { integrate } from '../numerics/solvers.js';

const clause = 'Larsen, CIB-W18 paper 11-1-1';

/** A set of partial factors, and the share Qk / (Gk + Qk) of the load on which it acts. */
export interface PartialFactors {
  readonly gammaG: Value;
  readonly gammaQ: Value;
  readonly gammaM: Value;
  readonly variableShare: Value;
}

/** The one factor that a set of partial factors amounts to, as in a permissible-stress code. */
export function overallFactor({ gammaG, gammaQ, gammaM, variableShare }: PartialFactors): Term {
  const s = asTerm(variableShare, 's');
  requireBetween('variableShare', s.value, 0, 1);
  const about = { label: 'overall factor', clause };
  return term(
    'gamma',
    about,
  )`${positiveTerm(gammaM, 'gamma_M')} * (${positiveTerm(gammaG, 'gamma_G')} * (1 - ${s}) + ${positiveTerm(gammaQ, 'gamma_Q')} * ${s})`;
}

/**
 * The formal one-year index of a fully used design in Larsen's model, integrated exactly: a lognormal strength, normal
 * loads, and no duration of load. A Gumbel load, usual today, gives a clearly lower index.
 */
export function larsenSafetyIndex(
  factors: PartialFactors,
  { covR, covG, covQ }: { readonly covR: number; readonly covG: number; readonly covQ: number },
): Term {
  requireCov('covR', covR);
  requireCov('covG', covG);
  requireCov('covQ', covQ);
  const sigma = logDeviation(covR);
  const mu = Math.log(overallFactor(factors).value) + inversePhi(0.95) * sigma;
  const share = Number(factors.variableShare);
  // Qk is the 98 % fractile of the yearly maximum.
  const [meanG, meanQ] = [1 - share, share / (1 + inversePhi(0.98) * covQ)];
  const deviation = Math.hypot(covG * meanG, covQ * meanQ);
  const tail = (sign: number): number =>
    integrate(
      (u) => normalDensity(u) * Phi((sign * (meanG + meanQ - Math.exp(mu + sigma * u))) / deviation),
      -37,
      37,
      20_000,
    );
  const failure = tail(1);
  // Beyond 37 the probability is below the smallest number that can be held.
  const beta = failure < 0.5 ? Math.min(-inversePhi(failure), 37) : Math.max(inversePhi(tail(-1)), -37);
  return analysed(
    'beta',
    beta,
    'a lognormal strength against normal loads, one year; the probability behind it is formal',
    { label: 'safety index', clause },
  );
}
