import type { Axis, Listing, Plot, Point } from '@timbercodes/profile';
import type { NamedCombination } from './combinations.js';
import { senses } from './peak.js';
import type { Factored } from './rules.js';
import type { Envelopes } from './superposition.js';

/** The combinations, each with its duration and its greatest effects. */
export function combinationTable(
  combinations: readonly NamedCombination[],
  effects: readonly (Axis & { readonly of: (combination: NamedCombination) => number })[],
): Listing {
  return {
    type: 'table',
    title: 'Load combinations',
    columns: [
      { label: 'combination' },
      { label: 'duration' },
      { label: 'clause' },
      ...effects.map(({ label, unit }) => ({ label, unit })),
    ],
    rows: combinations.map((one) => [one.name, one.duration, one.clause, ...effects.map(({ of }) => of(one))]),
  };
}

/** The greatest and the least value of an effect at each place, over these sums of cases. */
export function envelopePlot(
  title: string,
  y: Axis,
  envelopes: Envelopes,
  sums: readonly (readonly Factored[])[],
  length: number,
): Plot {
  const series = senses.map((sense) => {
    // max(a, b) = a + max(0, b - a), which keeps the envelope exact.
    const outer = sums
      .map((cases) => envelopes.envelope(cases, sense).times(sense))
      .reduce((a, b) =>
        b.plus(a, -1).max().value > Math.abs(a.max().value) * 1e-9 ? a.plus(b.plus(a, -1).positivePart()) : a,
      )
      .positivePart();
    const points = outer.points(length / 80).map(([x, value]): Point => [x, value === 0 ? 0 : sense * value]);
    return { name: sense > 0 ? 'greatest' : 'least', style: 'area' as const, points, size: outer.max().value };
  });
  const most = Math.max(...series.map(({ size }) => size));
  return {
    type: 'plot',
    title,
    x: { label: 'x', unit: 'mm' },
    y,
    series: series
      .filter(({ size }) => size >= most * 1e-7)
      .map(({ name, style, points }) => ({ name, style, points })),
  };
}
