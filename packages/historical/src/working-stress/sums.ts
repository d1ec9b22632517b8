import { constant } from '@timbercodes/calc';
import type { Factored, LoadCase } from '@timbercodes/elements/loads';
import { InputError } from '@timbercodes/units';

const mostVariableCases = 10;

export const unfactored = (loadCase: LoadCase): Factored => ({
  loadCase,
  factor: constant('gamma', 1, 'working loads are not factored'),
});

/** The dead load with every choice of the other cases. */
export function sumsOf(cases: readonly LoadCase[]): LoadCase[][] {
  const variable = cases.filter(({ type }) => type !== 'dead');
  if (variable.length > mostVariableCases) {
    const message = `found ${variable.length} variable load cases that may act together; this code combines at most ${mostVariableCases}. Join some of them.`;
    throw new InputError('loads', message);
  }
  const dead = cases.filter(({ type }) => type === 'dead');
  const sums = variable.reduce((sofar, one) => sofar.flatMap((sum) => [sum, [...sum, one]]), [dead]);
  return sums.filter((sum) => sum.length > 0);
}
