import type { Axis, Plot, Point } from '@timbercodes/profile';
import { displayUnit, formatNumber, type UnitSystem } from '@timbercodes/units';
import type { Markup } from '../markup.js';
import { Canvas, palette, type Spot, textWidth } from './canvas.js';

interface Scale {
  /** The page position of a value in the units of the data. */
  place(value: number): number;
  text(value: number): string;
  readonly ticks: readonly number[];
  readonly label: string;
}

function scaleOf(
  { label, unit = '', reversed }: Axis,
  values: readonly number[],
  [start, end]: Spot,
  tickCount: number,
  units: UnitSystem,
): Scale {
  const [least, most] = values.reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [Infinity, -Infinity],
  );
  const [low, high] = most > least ? [least, most] : [Math.min(0, least === Infinity ? 0 : least), Math.max(1, most)];
  const greatest = Math.max(-low, high);
  // Along a beam or a column, metres and feet read better than millimetres and inches.
  const long = unit === 'mm' && greatest >= 1500 ? displayUnit('m', units) : undefined;
  const shown = long ? { unit: long.unit, size: long.size * 1000 } : displayUnit(unit, units, greatest);
  const rough = (high - low) / shown.size / tickCount;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10) * shown.size;
  const first = Math.ceil(low / step - 1e-9);
  const [from, to] = reversed ? [end, start] : [start, end];
  return {
    place: (value) => from + ((value - low) / (high - low)) * (to - from),
    text: (value) => formatNumber(value / shown.size),
    ticks: Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => (first + index) * step),
    label: shown.unit ? `${label} [${shown.unit.replace('degC', '°C')}]` : label,
  };
}

/** Envelopes along a member are read for their peaks, and stand several in a row. */
const isDiagram = ({ series }: Plot): boolean => series.length > 0 && series.every(({ style }) => style === 'area');

function drawLegend(canvas: Canvas, { series }: Plot, width: number, top: number): void {
  let [x, y] = [0, top];
  series.forEach(({ name, style }, index) => {
    if (!name) return;
    if (x > 0 && x + textWidth(name) + 22 > width) [x, y] = [0, y + 15];
    const colour = palette[index % palette.length];
    if (style === 'dots') canvas.circle([x + 8, y], 2.5, { fill: colour, stroke: 'none' });
    else
      canvas.line(
        [
          [x, y],
          [x + 16, y],
        ],
        { stroke: colour, width: style === 'bars' ? 7 : 2, dashed: style === 'dashed' },
      );
    canvas.text([x + 20, y], name, { anchor: 'start' });
    x += textWidth(name) + 34;
  });
}

export function plotSvg(plot: Plot, units: UnitSystem): Markup {
  const diagram = isDiagram(plot);
  const [width, height] = diagram ? [175, 80] : [460, 210];
  const series = plot.series.map((each) => ({
    ...each,
    points: each.points.filter(([x, y]) => Number.isFinite(x + y)),
  }));
  const barWidth = (points: readonly Point[]): number => Math.abs((points[1]?.[0] ?? 1) - (points[0]?.[0] ?? 0));
  const xs = series.flatMap(({ points, style }) =>
    points.flatMap(([at]) => (style === 'bars' ? [at - barWidth(points) / 2, at + barWidth(points) / 2] : [at])),
  );
  const ys = series.flatMap(({ points }) => points.map(([, at]) => at));
  const fromZero = !series.some(({ style }) => style === 'dots');
  const x = scaleOf(plot.x, xs, [0, width], diagram ? 5 : 8, units);
  const y = scaleOf(plot.y, fromZero ? [0, ...ys] : ys, [height, 0], diagram ? 4 : 6, units);
  const spot = ([px, py]: Point): Spot => [x.place(px), y.place(py)];
  const canvas = new Canvas();

  const faint = { stroke: '#8884', width: 0.6 };
  const foot = height + (diagram ? 14 : 0);
  for (const tick of x.ticks) {
    canvas.line(
      [
        [x.place(tick), 0],
        [x.place(tick), foot + 3],
      ],
      faint,
    );
    canvas.text([x.place(tick), foot + 11], x.text(tick));
  }
  for (const tick of diagram ? [0] : y.ticks) {
    canvas.line(
      [
        [0, y.place(tick)],
        [width, y.place(tick)],
      ],
      tick === 0 ? {} : faint,
    );
    if (!diagram) canvas.text([-5, y.place(tick)], y.text(tick), { anchor: 'end' });
  }
  canvas.text([width / 2, foot + 25], x.label);
  canvas.text(
    [diagram ? -14 : -16 - Math.max(0, ...y.ticks.map((tick) => textWidth(y.text(tick)))), height / 2],
    y.label,
    { turn: -90 },
  );
  if (diagram)
    canvas.line(
      [
        [0, -16],
        [width + 12, -16],
      ],
      { stroke: 'none' },
    );

  series.forEach(({ points, style = 'line' }, index) => {
    const colour = palette[diagram ? 0 : index % palette.length];
    const [first, last] = [points[0], points.at(-1)];
    if (!first || !last) return;
    if (style === 'dots')
      for (const point of points) canvas.circle(spot(point), 2, { fill: colour, stroke: 'none', opacity: 0.7 });
    else if (style === 'bars') {
      const half = barWidth(points) / 2;
      for (const [at, value] of points)
        canvas.rectangle(spot([at - half, 0]), spot([at + half, value]), {
          fill: colour,
          stroke: colour,
          opacity: 0.3,
          width: 0.6,
        });
    } else {
      if (style === 'area')
        canvas.polygon([[first[0], 0] as const, ...points, [last[0], 0] as const].map(spot), {
          fill: colour,
          stroke: 'none',
          opacity: 0.15,
        });
      canvas.line(points.map(spot), { stroke: colour, width: 1.6, dashed: style === 'dashed' });
    }
  });

  // The greatest value each way, once for all the areas.
  const filled = series.flatMap(({ points, style }) => (style === 'area' ? points : []));
  const reach = filled.reduce((most, [, value]) => Math.max(most, Math.abs(value)), 0);
  for (const sign of [1, -1]) {
    const peak = filled.reduce<Point | undefined>(
      (best, point) => (sign * point[1] > Math.max(sign * (best?.[1] ?? 0), reach * 1e-3) ? point : best),
      undefined,
    );
    if (!peak) continue;
    const [px, py] = spot(peak);
    canvas.text([px, py + (py > y.place(0) ? 8 : -8)], y.text(peak[1]), {
      bold: true,
      anchor: px < 15 ? 'start' : px > width - 15 ? 'end' : 'middle',
    });
  }
  if (!diagram && series.length > 1) drawLegend(canvas, plot, width, foot + 43);
  return canvas.svg(plot.title);
}
