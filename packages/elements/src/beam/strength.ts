import type { Context, Outcome } from '@timbercodes/profile';
import { axialChecks, type Coaction } from '../loads/axial.js';
import type { NamedCombination } from '../loads/combinations.js';
import { type Candidate, candidatesAt, governing, outcomeOf } from '../loads/governing.js';
import type { Notch, Resistance, State } from '../member/index.js';
import { type BeamSupport, placeName, type Segment } from './layout.js';
import type { LoadedBeam } from './loaded-beam.js';
import { type Resistances, resistancesOf } from './state.js';
import { contactOf } from './supports.js';

type Finder = (loaded: LoadedBeam, combinations: readonly NamedCombination[], resistances: Resistances) => Candidate[];

const bending: Finder = ({ layout, response, senses }, combinations, resistances) => {
  const found: Candidate[] = [];
  for (const segment of layout.segments) {
    for (const sense of senses) {
      found.push(
        ...candidatesAt(
          combinations,
          ({ cases }) => response.moment(cases, segment, sense),
          (x) => `${placeName(layout, segment, x)}${sense < 0 ? ', hogging' : ''}`,
          (My, duration) => resistances(segment, sense < 0, duration).bending({ My }),
        ),
      );
    }
  }
  // Over a support the longer span may set the buckling while the shorter one sets the sharing of load.
  for (const { support, segment, way } of layout.reaches) {
    const beyond = layout.reaches.find((other) => other.support === support && other.way !== way)?.segment.length;
    if (!beyond || beyond.value >= segment.length.value) continue;
    const beside = support.x + way * 0.001;
    const section = { ...segment, from: Math.min(support.x, beside), to: Math.max(support.x, beside) };
    for (const sense of senses) {
      found.push(
        ...candidatesAt(
          combinations,
          ({ cases }) => response.moment(cases, section, sense),
          () => `support ${support.name}${sense < 0 ? ', hogging' : ''}`,
          (My, duration) => resistances(segment, sense < 0, duration, beyond).bending({ My }),
        ),
      );
    }
  }
  return found;
};

/** A support that holds the beam down acts on its top, so under uplift a notch on either face may open. */
const lifted = (notch: Notch): Notch => ({ ...notch, face: 'supported' });

const shear: Finder = ({ layout, response, seats, reliefs, distinctSupports, senses }, combinations, resistances) => {
  const found: Candidate[] = [];
  for (const reach of layout.reaches) {
    const { support, segment } = reach;
    if (!distinctSupports.includes(support)) continue;
    const notch = seats[support.index]?.notch;
    const relieved = ({ cases }: NamedCombination): boolean =>
      reliefs[support.index] !== undefined &&
      (senses.length === 1 || response.reaction(cases, support, -1).size <= 1e-6);
    for (const sense of senses) {
      for (const cut of notch ? [undefined, sense > 0 ? notch : lifted(notch)] : [undefined]) {
        found.push(
          ...candidatesAt(
            combinations,
            (combination) =>
              response.shear(combination.cases, reach, sense, sense > 0 && relieved(combination), cut !== undefined),
            (x) => (cut ? `notch at support ${support.name}` : placeName(layout, segment, x)),
            (V, duration) => resistances(segment, false, duration).shear(V, cut),
          ),
        );
      }
    }
  }
  return found;
};

/** The segment whose state serves a support's bearing. */
export const segmentAt = ({ layout }: LoadedBeam, support: BeamSupport): Segment =>
  layout.reaches.find((reach) => reach.support === support && !reach.segment.overhang)?.segment as Segment;

const bearing: Finder = (loaded, combinations, resistances) =>
  loaded.distinctSupports.flatMap((support) => {
    const length = loaded.seats[support.index]?.bearingLength;
    if (!length) return [];
    const contact = contactOf(loaded, support, length);
    return candidatesAt(
      combinations,
      ({ cases }) => loaded.response.reaction(cases, support, 1),
      () => `support ${support.name}`,
      (force, duration) => resistances(segmentAt(loaded, support), false, duration).bearing(force, contact),
    );
  });

/** Each segment's greatest axial force is taken with its greatest moment, wherever in it each stands. */
function coactions(
  loaded: LoadedBeam,
  combinations: readonly NamedCombination[],
  resistances: Resistances,
): Coaction[] {
  const { senses } = loaded;
  const analysis = loaded.analysis();
  return loaded.layout.segments.flatMap((segment) =>
    combinations.flatMap((combination) =>
      senses.flatMap((bend) =>
        senses.map((pull) => ({
          combination,
          location: segment.name,
          resistance: () => resistances(segment, bend < 0, combination.duration),
          tension: pull > 0,
          N: analysis.axial(combination.cases, segment, pull),
          My: analysis.moment(combination.cases, segment, bend),
        })),
      ),
    ),
  );
}

const finders = [
  ['bending', 'N*mm', bending],
  ['shear', 'N', shear],
  ['bearing', 'N', bearing],
] as const;

/**
 * Bending, shear and bearing, and on a slope the axial checks, each at its worst place and combination. Another design
 * situation passes its own combinations and resistance, and may name checks to leave out.
 */
export function strengthChecks(
  loaded: LoadedBeam,
  combinations: readonly NamedCombination[],
  resist: (state: State) => Resistance,
  context: Context,
  without: readonly ('bending' | 'shear' | 'bearing')[] = [],
): Outcome[] {
  const resistances = resistancesOf(loaded, resist);
  const checks: Outcome[] = [];
  for (const [id, unit, find] of finders) {
    if (without.includes(id)) continue;
    const candidates = find(loaded, combinations, resistances);
    const [first] = candidates;
    const outcome = first && context.attempt(id, () => governing(id, unit, candidates) ?? outcomeOf(id, first));
    if (outcome) checks.push(outcome);
  }
  return loaded.layout.slope
    ? [...checks, ...axialChecks(coactions(loaded, combinations, resistances), context)]
    : checks;
}
