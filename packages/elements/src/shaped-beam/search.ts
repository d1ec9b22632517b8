import { analysed, type Term } from '@timbercodes/calc';
import type { Verdict } from '@timbercodes/profile';
import { placeName } from '../beam/layout.js';
import type { NamedCombination } from '../loads/combinations.js';
import { type Candidate, candidatesAt } from '../loads/governing.js';
import type { Factored } from '../loads/index.js';
import type { Peak, Sense } from '../loads/peak.js';
import type { LoadedShape } from './loaded.js';

const stations = 32;
const golden = (Math.sqrt(5) - 1) / 2;

/** Where a function is greatest: the best of even stations and of the given kinks, refined by golden section. */
export function highestPlace(value: (x: number) => number, from: number, to: number, kinks: readonly number[]): number {
  const step = (to - from) / stations;
  const even = Array.from({ length: stations + 1 }, (_, station) => from + station * step);
  let [best, most] = [from, -Infinity];
  const consider = (x: number): number => {
    const found = value(x);
    // The margin keeps to the left of two places that differ by rounding alone.
    if (found > most + Math.abs(found) * 1e-9) [best, most] = [x, found];
    return found;
  };
  for (const x of [...even, ...kinks.filter((kink) => kink > from && kink < to)].sort((a, b) => a - b)) consider(x);
  let [low, high] = [Math.max(from, best - step), Math.min(to, best + step)];
  while (high - low > (to - from) * 2e-5) {
    const [left, right] = [high - golden * (high - low), low + golden * (high - low)];
    if (consider(left) >= consider(right)) high = right;
    else low = left;
  }
  return best;
}

/** Where a diagram or the outline has a corner or a step. */
export function kinksOf({ applied, outline: { span, apex } }: LoadedShape): number[] {
  const points = applied.flatMap(({ load }) => ('point' in load ? [load.at] : []));
  return [...points, ...[-1, 0, 1].map((side) => span / 2 + side * (apex?.reach ?? 0))];
}

export const placeOf = ({ layout, segment }: LoadedShape, x: number): string => placeName(layout, segment, x);

/** The worst of an effect within `reach` of a place, which takes in both sides of a step. */
export function peakNear(
  shape: LoadedShape,
  effect: 'moment' | 'shear',
  cases: readonly Factored[],
  sense: Sense,
  x: number,
  reach = 1e-4,
): Peak {
  const [from, to] = [Math.max(0, x - reach), Math.min(shape.outline.span, x + reach)];
  return shape
    .analysis()
    .envelopes(effect)
    .peak(cases, sense, from, to, (at) => `at ${placeOf(shape, at)}`);
}

/** For each duration, the section of a stretch at which an effect in this sense uses most of the capacity. */
export function worstSections(
  shape: LoadedShape,
  combinations: readonly NamedCombination[],
  effect: 'moment' | 'shear',
  sense: Sense,
  [from, to]: readonly [number, number],
  judge: (demand: Term, x: number, duration: string) => Verdict,
): Candidate[] {
  const envelopes = shape.analysis().envelopes(effect);
  const about = { unit: effect === 'moment' ? 'N*mm' : 'N' };
  const note = effect === 'moment' && sense < 0 ? ', hogging' : '';
  return [...new Set(combinations.map(({ duration }) => duration))].flatMap((duration) => {
    const alike = combinations.filter((one) => one.duration === duration);
    const diagrams = alike.map(({ cases }) => envelopes.envelope(cases, sense).times(sense));
    if (diagrams.every((diagram) => diagram.max(from, to).value < 1e-3)) return [];
    const utilisation = (x: number): number => {
      const size = diagrams.reduce((most, one) => Math.max(most, one.at(x, 'left'), one.at(x, 'right')), 0);
      return size > 0 ? judge(analysed('E_d', size, 'trial', about), x, duration).utilisation.value : 0;
    };
    const x = highestPlace(utilisation, from, to, kinksOf(shape));
    return candidatesAt(
      alike,
      ({ cases }) => peakNear(shape, effect, cases, sense, x),
      () => placeOf(shape, x) + note,
      (demand) => judge(demand, x, duration),
    );
  });
}
