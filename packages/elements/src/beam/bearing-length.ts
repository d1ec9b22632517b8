import { analysed } from '@timbercodes/calc';
import { type Context, NotChecked } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { NamedCombination } from '../loads/combinations.js';
import { greatestByDuration, trialOf } from '../loads/governing.js';
import { members } from '../member/index.js';
import type { BeamSupport } from './layout.js';
import type { LoadedBeam } from './loaded-beam.js';
import { resistancesOf } from './state.js';
import { segmentAt } from './strength.js';
import { contactOf } from './supports.js';

const inMillimetres = { unit: 'mm' };

/** The least length in whole mm that passes, for a rule that need not ease steadily with length; null if none does. */
function leastPassing(passes: (length: number) => boolean, longest: number): number | null {
  let [low, high] = [0, 8];
  while (!passes(high)) {
    if (high >= longest) return null;
    [low, high] = [high, Math.ceil(high * 1.25)];
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * The bearing length that each support needs by the code's own rule; null where the code cannot say, or where no length
 * up to the span will do.
 */
export function bearingLengthsNeeded(
  loaded: LoadedBeam,
  combinations: readonly NamedCombination[],
  context: Context,
): (number | null)[] {
  // What the rule remarks of a trial length does not concern the beam as built.
  const ignore = (): void => undefined;
  const quiet = Object.assign(Object.create(context) as Context, { warn: ignore, assume: ignore, skip: ignore });
  const resistances = resistancesOf(loaded, context.rules(members).design(loaded.piece, quiet));

  function needed(support: BeamSupport): number | null {
    const segment = segmentAt(loaded, support);
    const forces = greatestByDuration(combinations, ({ cases }) => loaded.response.reaction(cases, support, 1))
      .filter(({ peak }) => peak.size > 1e-6)
      .map(({ peak, combination }) => [trialOf(peak, 'N'), resistances(segment, false, combination.duration)] as const);
    if (forces.length === 0) return 0;
    return leastPassing((length) => {
      const contact = contactOf(loaded, support, analysed('l_b', length, 'trial', inMillimetres));
      return forces.every(([force, resistance]) => {
        const { utilisation, reason } = resistance.bearing(force, contact);
        return utilisation.value <= 1 && !reason;
      });
    }, segment.length.value);
  }

  return loaded.layout.supports.map((support) => {
    try {
      return needed(support);
    } catch (error) {
      if (error instanceof NotChecked || error instanceof InputError) return null;
      throw error;
    }
  });
}
