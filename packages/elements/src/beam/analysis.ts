import { type BeamLoad, type BeamSolution, continuousBeam, Diagram, loadsBetween } from '@timbercodes/analysis';
import type { Factored } from '../loads/index.js';
import { effects, type Peak, type Sense } from '../loads/peak.js';
import { type Envelopes, envelopesOf, type LoadPart } from '../loads/superposition.js';
import type { Action } from './actions.js';
import { type Layout, placeName, type Reach, type Segment } from './layout.js';
import type { Response } from './response.js';
import type { ShearRelief } from './rules.js';
import { reliefDiagrams } from './shear-relief.js';
import type { Stiffness } from './stiffness.js';

interface Solved {
  readonly loads: readonly BeamLoad[];
  readonly solution: BeamSolution;
}

/** A beam solved once for each case, and for each span of a case that is patterned. */
export interface BeamAnalysis extends Response {
  /** Sense 1 is tension. */
  axial(cases: readonly Factored[], segment: Segment, sense: Sense): Peak;
  /** The horizontal reaction of the first support; sense 1 is to the right. */
  thrust(cases: readonly Factored[], sense: Sense): number;
  envelopes(effect: 'moment' | 'shear' | 'axial' | 'deflection'): Envelopes;
}

function partsOf(
  { segments, length, slope }: Layout,
  actions: readonly Action[],
  { E, I, A, shear }: Stiffness,
): LoadPart<Solved>[] {
  const lengthOf = (segment: Segment | undefined): number => (segment?.overhang ? segment.length.value : 0);
  const beam = continuousBeam({
    spans: segments.filter(({ overhang }) => !overhang).map((span) => span.length.value),
    overhangs: [lengthOf(segments[0]), lengthOf(segments.at(-1))],
    EI: E.value * I.value,
    EA: E.value * A.value,
    GAs: shear && shear.G.value * shear.area.value,
    slope,
  });
  const solved = (loads: readonly BeamLoad[]): Solved | undefined =>
    loads.length > 0 ? { loads, solution: beam.solve(loads) } : undefined;
  const part = (caseName: string, loads: readonly BeamLoad[], pattern?: string): LoadPart<Solved>[] => {
    const distributed = solved(loads.filter((load) => !('point' in load)));
    const points = solved(loads.filter((load) => 'point' in load));
    return loads.length > 0 ? [{ caseName, pattern, distributed, points }] : [];
  };

  const together = (a: Action, b: Action): boolean =>
    a.loadCase.name === b.loadCase.name && (!a.loadCase.patterned || a.source === b.source);
  return actions.flatMap((action) => {
    const group = actions.filter((other) => together(action, other));
    if (group[0] !== action) return [];
    const { loadCase, source } = action;
    const loads = group.map(({ load }) => load);
    if (!loadCase.patterned) return part(loadCase.name, loads);
    return segments.flatMap(({ name, from, to }) =>
      part(
        loadCase.name,
        loadsBetween(loads, from, to === length ? to + 1 : to),
        source ? `${name} from the ${source}` : name,
      ),
    );
  });
}

/** Values at the supports, as steps of width 1, so that they have envelopes like anything else. */
const steps = (values: readonly number[]): Diagram => Diagram.joined(values.map((value) => Diagram.line(1, value)));

/** `deflectionOf` finds the deflection from the moment, for a simple span whose section varies. */
export function analyse(
  layout: Layout,
  actions: readonly Action[],
  stiffness: Stiffness,
  reliefs: readonly (ShearRelief | undefined)[],
  deflectionOf?: (moment: Diagram) => Diagram,
): BeamAnalysis {
  const parts = partsOf(layout, actions, stiffness);
  const kept = new Map<string, Envelopes>();
  const once = (key: string, make: () => Envelopes): Envelopes =>
    kept.get(key) ?? (kept.set(key, make()).get(key) as Envelopes);
  const envelopes: BeamAnalysis['envelopes'] = (effect) =>
    once(effect, () =>
      envelopesOf(parts, effects[effect], ({ solution }) =>
        effect === 'deflection' && deflectionOf ? deflectionOf(solution.moment) : solution[effect],
      ),
    );
  const along =
    (effect: 'moment' | 'axial' | 'deflection'): Response['moment'] =>
    (cases, segment, sense) =>
      envelopes(effect).peak(cases, sense, segment.from, segment.to, (x) => `at ${placeName(layout, segment, x)}`);
  const reactions = (): Envelopes =>
    once('reaction', () =>
      envelopesOf(parts, effects.reaction, ({ solution }) => steps([...solution.reactions, solution.thrust])),
    );

  const relievedOfPoint = ({ support, way }: Reach): boolean =>
    actions.some(({ load }) => {
      const distance = 'point' in load && load.point > 0 ? way * (load.at - support.x) : 0;
      return distance > 0 && (reliefs[support.index]?.pointShare(distance) ?? 1) < 1;
    });

  /** The shear on one side of every support, positive where it presses the support. */
  function pressing(way: Sense, relief: ShearRelief | undefined): Envelopes {
    const reaches = relief ? layout.reaches.filter((reach) => reach.way === way) : [];
    const diagramOf = ({ loads, solution }: Solved): Diagram =>
      Diagram.sum([
        [way, solution.shear],
        ...reaches.flatMap((reach) => {
          const own = reliefs[reach.support.index];
          return own ? reliefDiagrams(loads, reach, own, layout.slope).map((diagram) => [-1, diagram] as const) : [];
        }),
      ]);
    const about = relief && {
      clause: relief.clause,
      unverified: relief.unverified || (relief.pointsUnverified && reaches.some(relievedOfPoint)),
      condition: 'less the loads near the support',
    };
    return once(`${way}${relief ? ' relieved' : ''}`, () => envelopesOf(parts, effects.shear, diagramOf, about));
  }

  return {
    envelopes,
    moment: along('moment'),
    axial: along('axial'),
    deflection: along('deflection'),
    reaction(cases, { index, name, x }, sense) {
      return { ...reactions().peak(cases, sense, index, index + 1, () => `at support ${name}`), x };
    },
    thrust: (cases, sense) =>
      reactions()
        .envelope(cases, sense)
        .at(layout.supports.length + 0.5),
    shear(cases, { support, segment, way, length }, sense, relieved, atSupport) {
      const relief = relieved ? reliefs[support.index] : undefined;
      const far = support.x + way * (atSupport ? Math.min(length, relief?.distributed || 0.001) : length);
      const place = (x: number): string => `at ${placeName(layout, segment, x)}`;
      return pressing(way, relief).peak(cases, sense, Math.min(support.x, far), Math.max(support.x, far), place);
    },
  };
}
