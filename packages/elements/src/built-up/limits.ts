import { type Term, term } from '@timbercodes/calc';
import { type Context, limited, type Outcome, ratio, type Verdict, worst } from '@timbercodes/profile';
import { type Segment, placeName } from '../beam/layout.js';
import type { LoadedBeam } from '../beam/loaded-beam.js';
import { stateOf } from '../beam/state.js';
import type { NamedCombination } from '../loads/combinations.js';
import { greatestByDuration, roundingOf } from '../loads/governing.js';
import type { Peak } from '../loads/peak.js';
import type { State } from '../member/index.js';
import type { Stage } from './rules.js';

/** One span in one sense of the moment, under loads of one duration, at one stage. */
export interface Condition {
  readonly stage: Stage;
  readonly state: State & { readonly duration: string };
  /** The length of the half-wave of the moment. */
  readonly length: Term;
  /** At a support over which the member is continuous. */
  readonly overSupport: boolean;
}

/** What one part makes of a moment or a shear force. */
export interface Limit {
  readonly id: string;
  readonly part: string;
  /** Its stress or force under the demand, and what it bears. */
  readonly effect: Term;
  readonly limit: Term;
  /** The part's own verdict, where that may hold a broken limit of slenderness. */
  readonly verdict?: Verdict;
}

export interface Limits {
  readonly clause: string;
  moment(M: Term, condition: Condition): readonly Limit[];
  shear(V: Term, condition: Condition): readonly Limit[];
}

/** The span of a simple beam; 0.8 of it in a continuous one. */
export const waveLength = ({ length }: Pick<Segment, 'length'>, spans: number): Term =>
  spans > 1
    ? term('l_0', { unit: 'mm', label: 'length between points of zero moment', unverified: true })`0.8 * ${length}`
    : length;

/** The stresses are linear in the demand, so each limit is a capacity of the whole section. */
function verdictOf(demand: Term, { effect, limit, verdict }: Limit, clause: string): Verdict {
  const symbol = demand.unit === 'N' ? 'V_Rd' : 'M_Rd';
  const capacity = term(symbol, {
    unit: demand.unit,
    label: 'capacity of the section',
    clause,
  })`${demand} * ${limit} / ${effect}`;
  const plain = ratio(demand, capacity, clause);
  return verdict?.reason ? limited(plain, verdict.utilisation, verdict.reason) : plain;
}

/** Each limit of each part, at its worst place, combination and stage. */
export function limitChecks(
  loaded: LoadedBeam,
  combinations: readonly NamedCombination[],
  stages: readonly Stage[],
  limits: Limits,
  context: Context,
): Outcome[] {
  const { layout, response, senses } = loaded;
  const innerSupports = layout.supports.slice(1, -1);
  const found = new Map<string, Outcome>();
  function judge(
    effect: 'moment' | 'shear',
    segment: Segment,
    hogging: boolean,
    peakOf: (combination: NamedCombination) => Peak,
  ): void {
    const peaks = greatestByDuration(combinations, peakOf);
    const rounding = Math.max(1e-3, roundingOf(peaks.map(({ peak }) => peak)));
    for (const { combination, peak } of peaks.filter((one) => one.peak.size > rounding)) {
      const { duration } = combination;
      const state = { ...stateOf(loaded, segment, hogging, duration), duration };
      const demand = peak.demand();
      const overSupport = innerSupports.some(({ x }) => Math.abs(x - peak.x) < 0.5);
      for (const stage of stages) {
        const condition = { stage, state, length: waveLength(segment, layout.segments.length), overSupport };
        const location = [placeName(layout, segment, peak.x), effect === 'moment' && hogging && 'hogging', stage.name]
          .filter(Boolean)
          .join(', ');
        for (const one of context.attempt(effect === 'moment' ? 'bending' : 'shear', () =>
          limits[effect](demand, condition),
        ) ?? []) {
          const { id, part } = one;
          if (one.effect.value <= 1e-12 * one.limit.value) continue;
          const outcome = {
            id,
            part,
            ...verdictOf(demand, one, limits.clause),
            combination: combination.name,
            location,
          };
          found.set(`${id} ${part}`, worst([found.get(`${id} ${part}`), outcome]) ?? outcome);
        }
      }
    }
  }
  for (const segment of layout.segments)
    for (const sense of senses)
      judge('moment', segment, sense < 0, ({ cases }) => response.moment(cases, segment, sense));
  for (const reach of layout.reaches.filter(({ support }) => loaded.distinctSupports.includes(support)))
    for (const sense of senses)
      judge('shear', reach.segment, sense < 0, ({ cases }) => response.shear(cases, reach, sense, false, false));
  return [...found.values()];
}
