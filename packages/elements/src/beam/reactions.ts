import type { Context } from '@timbercodes/profile';
import type { NamedCombination } from '../loads/combinations.js';
import { senses } from '../loads/peak.js';
import { caseReactions, type SupportReactions, unfactored } from '../loads/reactions.js';
import { designReactions, type SupportReport } from '../loads/support-report.js';
import { bearingLengthsNeeded } from './bearing-length.js';
import type { LoadedBeam } from './loaded-beam.js';

export function reactionsOf({ layout, cases, response, analysis }: LoadedBeam): SupportReactions[] {
  const pushesSideways = (): boolean =>
    cases.some((one) => senses.some((sense) => Math.abs(analysis().thrust(unfactored(one), sense)) > 0.01));
  return layout.supports.map((support) => ({
    name: support.name,
    cases: caseReactions(cases, (sum, sense) => response.reaction(sum, support, sense)),
    thrust: support.index === 0 && layout.slope !== 0 && pushesSideways(),
  }));
}

export function supportReports(
  loaded: LoadedBeam,
  combinations: readonly NamedCombination[],
  context: Context,
): SupportReport[] {
  const { layout, response, analysis } = loaded;
  const lengths = bearingLengthsNeeded(loaded, combinations, context);
  const reactions = reactionsOf(loaded);
  const thrusts = (): number[] =>
    combinations.flatMap(({ cases }) => senses.map((sense) => Math.abs(analysis().thrust(cases, sense))));
  return layout.supports.map((support) => {
    const own = reactions[support.index] as SupportReactions;
    return {
      ...designReactions(own, combinations, (sum, sense) => response.reaction(sum, support, sense)),
      x: support.x,
      ...(own.thrust && { horizontal: Math.max(...thrusts()) }),
      bearingLengthNeeded: lengths[support.index] ?? null,
    };
  });
}
