import { Diagram } from '@timbercodes/analysis';
import { analysed, type Annotation } from '@timbercodes/calc';
import { demandOf, type Effect, type Peak, type Sense, type Share } from './peak.js';
import type { Factored } from './rules.js';

/** Loads of one case that act as one, with what the analysis made of its distributed and its point loads. */
export interface LoadPart<Solution> {
  readonly caseName: string;
  /** Of a part that may be absent: where it lies, in words. */
  readonly pattern?: string;
  readonly distributed?: Solution;
  readonly points?: Solution;
}

/** One effect along a member, under any sum of cases and the worst pattern of their parts. */
export interface Envelopes {
  /** The greatest or the least value at each place. */
  envelope(cases: readonly Factored[], sense: Sense): Diagram;
  /** The worst over a stretch. `place` puts its x into words for the sheet. */
  peak(cases: readonly Factored[], sense: Sense, from: number, to: number, place: (x: number) => string): Peak;
}

/**
 * Pattern loading by superposition: a part that may be absent counts just where it makes things worse, which is exact
 * for all 2^n patterns at the cost of n solutions. `about` is said of each case's effect.
 */
export function envelopesOf<Solution>(
  parts: readonly LoadPart<Solution>[],
  effect: Effect,
  diagramOf: (solution: Solution) => Diagram,
  about?: Annotation,
): Envelopes {
  const drawn = parts.map(({ caseName, pattern, distributed, points }) => ({
    caseName,
    pattern,
    distributed: distributed && diagramOf(distributed),
    points: points && diagramOf(points),
  }));
  const partsOf = ({ loadCase }: Factored): typeof drawn => drawn.filter(({ caseName }) => caseName === loadCase.name);
  const pointWeight = ({ factor, pointFactor }: Factored): number => (pointFactor ?? factor).value / factor.value;

  const ofCases = new Map<string, Diagram>();
  function caseEnvelope(factored: Factored, sense: Sense): Diagram {
    const weight = pointWeight(factored);
    const key = `${sense}|${weight}|${factored.loadCase.name}`;
    const known = ofCases.get(key);
    if (known) return known;
    const made = Diagram.sum(
      partsOf(factored).map(({ pattern, distributed, points }) => {
        const whole =
          (points && (distributed?.plus(points, weight) ?? points.times(weight))) ?? (distributed as Diagram);
        return [1, pattern === undefined ? whole : sense > 0 ? whole.positivePart() : whole.negativePart()];
      }),
    );
    ofCases.set(key, made);
    return made;
  }

  const ofSums = { [1]: new Map<readonly Factored[], Diagram>(), [-1]: new Map<readonly Factored[], Diagram>() };
  function envelope(cases: readonly Factored[], sense: Sense): Diagram {
    const made =
      ofSums[sense].get(cases) ??
      Diagram.sum(
        cases.filter(({ factor }) => factor.value !== 0).map((one) => [one.factor.value, caseEnvelope(one, sense)]),
      );
    ofSums[sense].set(cases, made);
    return made;
  }

  function peak(
    cases: readonly Factored[],
    sense: Sense,
    from: number,
    to: number,
    place: (x: number) => string,
  ): Peak {
    const diagram = envelope(cases, sense);
    const { value, x, side } = sense > 0 ? diagram.max(from, to) : diagram.min(from, to);

    function sharesOf(factored: Factored): Share[] {
      const { loadCase, factor, pointFactor } = factored;
      const all = partsOf(factored).map(({ pattern, distributed, points }) => ({
        pattern,
        spread: distributed?.at(x, side) ?? 0,
        point: points?.at(x, side) ?? 0,
      }));
      const present = all.filter(
        ({ pattern, spread, point }) =>
          pattern === undefined || sense * (spread + pointWeight(factored) * point) > Math.abs(value) * 1e-12,
      );
      const where =
        present.length < all.length ? ` on ${present.map(({ pattern }) => pattern ?? 'all').join(', ')}` : '';
      const spread = present.reduce((total, part) => total + part.spread, 0);
      const point = present.reduce((total, part) => total + part.point, 0);
      const share = (name: string, by: Share['factor'], size: number, what: string): Share[] => {
        const source = `analysis of ${loadCase.name}${what}${where}, ${place(x)}`;
        const leaf = analysed(`${effect.letter}_${name}`, size, source, { ...about, unit: effect.about.unit });
        return size === 0 ? [] : [{ name, factor: by, effect: leaf }];
      };
      if (!pointFactor || point === 0) return share(loadCase.name, factor, spread + point, '');
      return [
        ...share(loadCase.name, factor, spread, ' (distributed loads)'),
        ...share(`${loadCase.name}_point`, pointFactor, point, ' (point loads)'),
      ];
    }

    return { size: sense * value, x, demand: () => demandOf(effect, value * sense > 0 ? cases.flatMap(sharesOf) : []) };
  }

  return { envelope, peak };
}
