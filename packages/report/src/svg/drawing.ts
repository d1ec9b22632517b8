import type { Drawing, Look, Mark, Point } from '@timbercodes/profile';
import { formatQuantity, type UnitSystem } from '@timbercodes/units';
import type { Markup } from '../markup.js';
import { captionText } from '../wording.js';
import { Canvas, ink, type Pen, type Spot, textWidth } from './canvas.js';

const loadColour = '#c2410c';

const pens: Readonly<Record<Look, Pen>> = {
  timber: { fill: '#e9cf9f', stroke: '#7a5a24', opacity: 0.85 },
  steel: { fill: '#8d99a6', stroke: '#3f4a55', opacity: 0.9 },
  panel: { fill: '#c9dcb3', stroke: '#55703a', opacity: 0.85 },
  char: { fill: '#3b3b3b', stroke: '#777' },
  void: { fill: '#fff', stroke: '#7a5a24' },
  guide: { stroke: '#888', width: 0.7, dashed: true },
  load: { stroke: loadColour, fill: loadColour, opacity: 0.2 },
  diagram: { stroke: '#0072b2', fill: '#0072b2', opacity: 0.2 },
};

const bands = [
  [0.5, '#4f9bd1', 'up to 0.5'],
  [0.8, '#3fa97b', 'to 0.8'],
  [1, '#e6a817', 'to 1.0'],
  [Infinity, '#d1352b', 'fails'],
] as const;

/** A text stands clear of the point that it starts or ends at. */
const beside = { start: 5, middle: 0, end: -5 } as const;

const moved = ([x, y]: Spot, [dx, dy]: Spot, by: number): Spot => [x + dx * by, y + dy * by];
const between = (a: Spot, b: Spot, share: number): Spot => moved(a, [b[0] - a[0], b[1] - a[1]], share);

function unit([x, y]: Spot): Spot {
  const length = Math.hypot(x, y) || 1;
  return [x / length, y / length];
}

/** The angle at which text runs along a line and is never upside down. */
function readable([dx, dy]: Spot): number {
  const angle = (Math.atan2(dy, dx) * 180) / Math.PI;
  return angle >= 89.9 ? angle - 180 : angle < -90.1 ? angle + 180 : angle;
}

function pointsOf(mark: Mark): readonly Point[] {
  if ('points' in mark) return mark.points;
  if ('from' in mark) return [mark.from, mark.to];
  return mark.type === 'circle'
    ? [moved(mark.at, [1, 1], mark.radius), moved(mark.at, [1, 1], -mark.radius)]
    : [mark.at];
}

function arrow(canvas: Canvas, tip: Spot, direction: Spot, length: number, width = 1): void {
  const [neck, across] = [moved(tip, direction, -Math.min(length, 5 * width)), [-direction[1], direction[0]] as const];
  canvas.line([moved(tip, direction, -length), neck], { stroke: loadColour, width });
  canvas.polygon([tip, moved(neck, across, 2 * width), moved(neck, across, -2 * width)], {
    stroke: 'none',
    fill: loadColour,
  });
}

function support(canvas: Canvas, [x, y]: Spot, fixity: (Mark & { type: 'support' })['fixity']): void {
  const ground = y + { pinned: 11, roller: 15, fixed: 0, spring: 15 }[fixity];
  if (fixity === 'spring')
    canvas.line([
      [x, y],
      ...[3, 6, 9, 12].map((down, index): Spot => [x + (index % 2 ? -5 : 5), y + down]),
      [x, ground],
    ]);
  else if (fixity !== 'fixed')
    canvas.polygon([
      [x, y],
      [x - 7, y + 11],
      [x + 7, y + 11],
    ]);
  canvas.line(
    [
      [x - 11, ground],
      [x + 11, ground],
    ],
    { width: fixity === 'fixed' ? 2 : 1 },
  );
  for (const along of [-8, -3, 2, 7])
    canvas.line(
      [
        [x + along + 3, ground],
        [x + along, ground + 4],
      ],
      { width: 0.6 },
    );
}

function lengthText(length: number, units: UnitSystem): string {
  return units === 'us' && length > 1219
    ? formatQuantity(length / 1000, 'm', units, 4)
    : formatQuantity(length, 'mm', units, 4);
}

/** How far the first dimension line stands from what it measures; further where supports are in the way. */
function dimension(canvas: Canvas, from: Spot, to: Spot, level: number, text: string, clear: number): void {
  const along = unit([to[0] - from[0], to[1] - from[1]]);
  const out: Spot = [-along[1] * Math.sign(level), along[0] * Math.sign(level)];
  const gap = (out[1] > 0.7 ? clear : 10) + (Math.abs(level) - 1) * 24;
  const [a, b] = [moved(from, out, gap), moved(to, out, gap)];
  const thin = { width: 0.6 };
  canvas.line([a, b], thin);
  for (const end of [a, b]) {
    canvas.line([moved(end, out, 3), moved(end, out, -6)], thin);
    canvas.line([moved(end, [1, -1], 2.5), moved(end, [1, -1], -2.5)]);
  }
  canvas.text(moved(between(a, b, 0.5), out, 10), text, { turn: readable(along) });
}

const loadHeight = 16;
const loadPitch = 34;

function lineLoad(
  canvas: Canvas,
  [from, to]: readonly [Spot, Spot],
  direction: Spot,
  { shape = [1, 1], level = 0, pulls }: Mark & { type: 'line-load' },
  text: string,
): void {
  const away = moved([0, 0], direction, pulls ? 1 : -1);
  const along = unit([to[0] - from[0], to[1] - from[1]]);
  const across = away[1] * along[0] - away[0] * along[1];
  const out = moved([0, 0], [-along[1], along[0]], Math.sign(across) || 1);
  // Rows keep their distance measured square to the member, however it slopes.
  const gap = 2 + (level * loadPitch) / Math.max(0.5, Math.abs(across));
  const [a, b] = [moved(from, away, gap), moved(to, away, gap)];
  const count = Math.max(2, Math.round(Math.hypot(b[0] - a[0], b[1] - a[1]) / 24));
  const greatest = Math.max(...shape.map(Math.abs)) || 1;
  const height = (share: number): number =>
    (loadHeight * Math.abs(shape[0] + (shape[1] - shape[0]) * share)) / greatest;
  for (let index = 0; index <= count; index++) {
    const [foot, length] = [between(a, b, index / count), height(index / count)];
    if (length > 2) arrow(canvas, pulls ? moved(foot, away, length) : foot, direction, length);
  }
  canvas.line([moved(a, away, height(0)), moved(b, away, height(1))], { stroke: loadColour });
  canvas.text(moved(moved(between(a, b, 0.5), away, loadHeight), out, 9), text, {
    fill: loadColour,
    turn: readable(along),
  });
}

function legend(canvas: Canvas, [left, y]: Spot): void {
  let x = left + textWidth('utilisation') + 6;
  canvas.text([left, y], 'utilisation', { anchor: 'start' });
  for (const [, fill, name] of bands) {
    canvas.rectangle([x, y - 4], [x + 14, y + 4], { fill, stroke: 'none' });
    canvas.text([x + 18, y], name, { anchor: 'start' });
    x += 28 + textWidth(name);
  }
}

/** A drawing at one scale in both directions. */
export function drawingSvg({ title, marks, small }: Drawing, units: UnitSystem): Markup {
  const points = marks.flatMap(pointsOf);
  const extent = (axis: 0 | 1): [number, number] =>
    points.reduce<[number, number]>(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    );
  const [[left, right], [bottom, top]] = [extent(0), extent(1)];
  const scale = Math.min((small ? 130 : 480) / (right - left || 1), (small ? 105 : 230) / (top - bottom || 1e-9));
  const spot = ([x, y]: Point): Spot => [(x - left) * scale, (top - y) * scale];
  const clear = marks.some(({ type }) => type === 'support') ? 28 : 10;
  const canvas = new Canvas();

  for (const mark of marks) {
    const caption = 'text' in mark && mark.text ? captionText(mark.text, units) : '';
    const direction = 'direction' in mark ? unit([mark.direction[0], -mark.direction[1]]) : ([0, 1] as const);
    switch (mark.type) {
      case 'polygon':
      case 'line': {
        const colour = bands.find(([upTo]) => mark.utilisation !== undefined && mark.utilisation <= upTo)?.[1];
        const pen = pens[mark.look];
        if (mark.type === 'polygon')
          canvas.polygon(mark.points.map(spot), colour ? { fill: colour, stroke: ink, width: 0.4 } : pen);
        else
          canvas.line(mark.points.map(spot), {
            stroke: colour ?? pen.stroke,
            width: colour ? 4 : (pen.width ?? 1.4),
            dashed: pen.dashed,
          });
        break;
      }
      case 'circle':
        canvas.circle(spot(mark.at), Math.max(1.2, mark.radius * scale), pens[mark.look]);
        break;
      case 'text':
        canvas.label(moved(spot(mark.at), [1, 0], beside[mark.anchor ?? 'middle']), caption, { anchor: mark.anchor });
        break;
      case 'dimension': {
        const length = lengthText(Math.hypot(mark.to[0] - mark.from[0], mark.to[1] - mark.from[1]), units);
        dimension(
          canvas,
          spot(mark.from),
          spot(mark.to),
          mark.level || 1,
          mark.name ? `${mark.name} = ${length}` : length,
          clear,
        );
        break;
      }
      case 'support':
        support(canvas, spot(mark.at), mark.fixity);
        break;
      case 'force': {
        const away = moved([0, 0], direction, mark.pulls ? 1 : -1);
        const foot = moved(spot(mark.at), away, 1 + (mark.level ?? 0) * loadPitch);
        const sideways = Math.abs(direction[0]) > 0.7;
        arrow(canvas, mark.pulls ? moved(foot, away, 18) : foot, direction, 18, 1.6);
        canvas.label(moved(foot, away, sideways ? 22 : 26), caption, {
          fill: loadColour,
          anchor: sideways ? (away[0] < 0 ? 'end' : 'start') : 'middle',
        });
        break;
      }
      case 'line-load':
        lineLoad(canvas, [spot(mark.from), spot(mark.to)], direction, mark, caption);
    }
  }
  if (marks.some((mark) => 'utilisation' in mark && mark.utilisation !== undefined))
    legend(canvas, [0, (top - bottom) * scale + clear + 34]);
  return canvas.svg(title);
}
