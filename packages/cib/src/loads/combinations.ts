import { constant, type Term, term } from '@timbercodes/calc';
import type { Combination, Factored, LoadCase } from '@timbercodes/elements/loads';
import type { Context } from '@timbercodes/profile';
import { durations } from '../factors/modification.js';
import { loadCoefficients } from '../factors/safety.js';
import { safetyFormatOf } from '../strength.js';
import { clauseOf, type Edition } from '../variant.js';
import { brevityOfCase, variableSets } from './cases.js';

/** The duration of the shortest of these cases. */
export const shortestDuration = (edition: Edition, cases: readonly LoadCase[]): string =>
  durations[edition][Math.max(0, ...cases.map((one) => brevityOfCase(edition, one)))] as string;

/** γg G + γq (Q1 + Σ ψ0 Qi). Wherever a variable load acts, it may oppose G: so the favourable γg is tried too. */
export function strengthCombinations(edition: Edition, cases: readonly LoadCase[], context: Context): Combination[] {
  const format = safetyFormatOf(context);
  if (edition === 1983) {
    const message =
      'Dead and storage loads are taken as long-term, floor loads as medium-term, snow as short-term, and roof loads and wind as very short-term.';
    context.assume('load-durations', message, 'loads');
  }
  const clause = clauseOf(edition, '3.3.1');
  const about = { label: 'load coefficient', clause, role: 'loads' } as const;
  const coefficient = (which: 'permanent' | 'favourable' | 'variable'): Term =>
    constant(
      which === 'variable' ? 'gamma_q' : 'gamma_g',
      loadCoefficients[format][which],
      `${format.toUpperCase()} coefficients, ${which} load`,
      about,
    );
  const [heavy, light, gammaQ] = [coefficient('permanent'), coefficient('favourable'), coefficient('variable')];
  const dead = cases.filter(({ type }) => type === 'dead');
  const permanent = (factor: Term): Factored[] => dead.map((loadCase) => ({ loadCase, factor }));
  // A dead load that the job gives a short duration does not shorten that of the rest of the dead load.
  const lasting = dead.toSorted((a, b) => brevityOfCase(edition, a) - brevityOfCase(edition, b)).slice(0, 1);

  const found: Combination[] =
    dead.length > 0 ? [{ cases: permanent(heavy), duration: shortestDuration(edition, lasting), clause }] : [];
  for (const set of variableSets(cases)) {
    const variable = set.map(({ loadCase, share }) => ({
      loadCase,
      factor: share ? term('gamma', about)`${gammaQ} * ${share}` : gammaQ,
    }));
    const duration = shortestDuration(edition, [...lasting, ...set.map(({ loadCase }) => loadCase)]);
    for (const factor of dead.length > 0 ? [heavy, light] : [heavy])
      found.push({ cases: [...permanent(factor), ...variable], duration, clause });
  }
  return found;
}
