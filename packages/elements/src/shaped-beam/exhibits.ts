import type { Drawing, Mark, Plot, Point } from '@timbercodes/profile';
import type { NamedCombination } from '../loads/combinations.js';
import { loadMarks } from '../loads/marks.js';
import { senses } from '../loads/peak.js';
import type { LoadedShape } from './loaded.js';
import { depthAt } from './outline.js';

const placesAlong = (from: number, to: number): number[] =>
  Array.from({ length: 81 }, (_, step) => from + ((to - from) * step) / 80);

export function shapeElevation({ outline, applied, layout, beam }: LoadedShape): Drawing {
  const { span, apex } = outline;
  const foot = (x: number): Point => [x, outline.soffit(x).rise];
  const head = (x: number): Point => {
    const [{ rise, slope }, h] = [outline.soffit(x), depthAt(outline, x)];
    return [x - h * Math.sin(slope), rise + h * Math.cos(slope)];
  };
  const places = placesAlong(0, span);
  const top = Math.max(...places.map((x) => head(x)[1]));
  const deepest = apex ? span / 2 : span;
  const loads = applied.map(({ loadCase, load }) => ({ name: loadCase.name, load, direction: [0, -1] as const }));
  return {
    type: 'drawing',
    title: `Elevation and unfactored loads${beam.selfWeight === false ? '' : ', besides self-weight'}${apex ? '; apex zone marked' : ''}`,
    marks: [
      { type: 'polygon', look: 'timber', points: [...places.map(foot), ...places.toReversed().map(head)] },
      ...(apex ? senses : []).map((side): Mark => {
        const x = span / 2 + side * (apex?.reach ?? 0);
        return { type: 'line', look: 'guide', points: [foot(x), head(x)] };
      }),
      ...layout.supports.map(({ x }): Mark => ({ type: 'support', at: [x, 0], fixity: x === 0 ? 'pinned' : 'roller' })),
      { type: 'dimension', from: [0, 0], to: [span, 0], level: 2 },
      { type: 'dimension', from: foot(0), to: head(0), level: -1 },
      { type: 'dimension', from: foot(deepest), to: head(deepest), level: 1 },
      ...loadMarks(loads, span, (x) => [x, top]),
    ],
  };
}

/** M/W along the span, which shows why the worst section is not that of the greatest moment. */
export function stressPlot(shape: LoadedShape, combinations: readonly NamedCombination[]): Plot {
  const moments = shape.analysis().envelopes('moment');
  const series = senses.map((sense) => ({
    name: sense > 0 ? 'sagging' : 'hogging',
    style: 'area' as const,
    points: placesAlong(0, shape.outline.span).map((x): Point => {
      const M = combinations.reduce(
        (most, { cases }) => Math.max(most, sense * moments.envelope(cases, sense).at(x)),
        0,
      );
      return [x, M < 1e-3 ? 0 : (sense * M) / shape.sectionAt(x).Wy.value];
    }),
  }));
  return {
    type: 'plot',
    title: 'Design bending stress, M/W',
    x: { label: 'x', unit: 'mm' },
    y: { label: 'stress', unit: 'MPa', reversed: true },
    series: series.filter(({ points }) => points.some(([, stress]) => stress !== 0)),
  };
}
