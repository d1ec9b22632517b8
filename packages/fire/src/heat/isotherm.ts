import type { Face } from '../residual-section.js';
import type { TemperatureField } from './heating.js';

type Point = readonly [x: number, y: number];

/** Where the grid's lines cross a temperature, and the nodes on the faces that are cooler. */
function edgePoints({ x, y, temperatures }: TemperatureField, level: number): Point[] {
  const points: Point[] = [];
  const share = (from: number, to: number | undefined): number | undefined =>
    to !== undefined && from < level !== to < level ? (level - from) / (to - from) : undefined;
  y.forEach((atY, j) => {
    x.forEach((atX, i) => {
      const node = j * x.length + i;
      const here = temperatures[node] as number;
      const [nextX, nextY] = [x[i + 1], y[j + 1]];
      const right = nextX === undefined ? undefined : share(here, temperatures[node + 1]);
      const above = share(here, temperatures[node + x.length]);
      if (right !== undefined) points.push([atX + right * ((nextX as number) - atX), atY]);
      if (above !== undefined) points.push([atX, atY + above * ((nextY as number) - atY)]);
      if (here < level && (i === 0 || j === 0 || nextX === undefined || nextY === undefined)) points.push([atX, atY]);
    });
  });
  return points;
}

/** The outline, anticlockwise in mm, of the core that is cooler than `temperature` °C; empty if there is none. */
export function isotherm(field: TemperatureField, temperature: number): (readonly [x: number, y: number])[] {
  const points = edgePoints(field, temperature);
  const [x, y] = points.reduce(([sumX, sumY], [atX, atY]) => [sumX + atX, sumY + atY], [0, 0]);
  // A core that is heated from outside is convex, so its points follow each other by their bearing.
  const bearing = ([atX, atY]: Point): number => Math.atan2(atY - y / points.length, atX - x / points.length);
  return points.sort((one, other) => bearing(one) - bearing(other));
}

/** The least distance in mm from each face to the core that is cooler than `temperature` °C; nothing if there is none. */
export function isothermDepths(field: TemperatureField, temperature: number): Record<Face, number> | undefined {
  const points = edgePoints(field, temperature);
  if (points.length === 0) return undefined;
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return {
    left: Math.min(...xs),
    right: Math.max(0, (field.x.at(-1) as number) - Math.max(...xs)),
    bottom: Math.min(...ys),
    top: Math.max(0, (field.y.at(-1) as number) - Math.max(...ys)),
  };
}
