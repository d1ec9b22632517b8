import type { Diagram, FrameNode, FrameSolution } from '@timbercodes/analysis';
import type { Caption, Drawing, Mark, Point } from '@timbercodes/profile';
import { loadMarks } from '../loads/marks.js';
import type { Action } from './actions.js';
import type { Bar } from './bars.js';
import { movementOf } from './deflection.js';
import { extentOf } from './layout.js';
import type { Model } from './model.js';

/** A point `along` a member and `across` it, towards local -y. */
const pointOn = ({ from, cos, sin }: Bar, along: number, across = 0): Point => [
  from.x + along * cos + across * sin,
  from.y + along * sin - across * cos,
];

const axisOf = (bar: Bar): Point[] => [pointOn(bar, 0), pointOn(bar, bar.length)];

function sizeOf({ nodes }: Model): number {
  const [[left, right], [bottom, top]] = [extentOf(nodes, 'x'), extentOf(nodes, 'y')];
  return Math.max(right - left, 2 * (top - bottom));
}

/** With more members than this, names and figures would hide the drawing. */
const mostLabelled = 40;

function supportMarks({ x, y, support }: FrameNode): Mark[] {
  if (!support) return [];
  const held = [support.x, support.y].filter((stiffness) => stiffness !== undefined);
  const rigid = held.length < 2 ? 'roller' : support.rotation === Infinity ? 'fixed' : 'pinned';
  return [{ type: 'support', at: [x, y], fixity: held.some((stiffness) => stiffness < Infinity) ? 'spring' : rigid }];
}

/** The members, coloured by their highest utilisation where they are checked, with their pins. */
export function frameDrawing(model: Model, utilisations: ReadonlyMap<string, number>): Drawing {
  const { nodes, bars } = model;
  const size = sizeOf(model);
  const [[left, right], [bottom, top]] = [extentOf(nodes, 'x'), extentOf(nodes, 'y')];
  const marks: Mark[] = nodes.flatMap(supportMarks);
  for (const bar of bars)
    marks.push({ type: 'line', points: axisOf(bar), look: 'timber', utilisation: utilisations.get(bar.id) });
  for (const bar of bars.length > mostLabelled ? [] : bars) {
    const inset = Math.min(size / 55, bar.length / 4);
    bar.ends.forEach((stiffness, end) => {
      const at = pointOn(bar, end ? bar.length - inset : inset);
      if (stiffness < Infinity)
        marks.push({ type: 'circle', at, radius: size / 220, look: stiffness ? 'steel' : 'void' });
    });
    const text = utilisations.get(bar.id)?.toFixed(2);
    const clear = size / (Math.abs(bar.sin) > 0.6 ? 30 : 42);
    if (text) marks.push({ type: 'text', at: pointOn(bar, bar.length / 2, bar.cos < 0 ? clear : -clear), text });
  }
  for (const { id, x, y, support } of bars.length > mostLabelled ? [] : nodes) {
    const aside = support ? (x > (left + right) / 2 ? size : -size) / 26 : 0;
    marks.push({ type: 'text', at: [x + aside, y + (support ? 0 : y > bottom ? size / 36 : -size / 36)], text: id });
  }
  if (right > left) marks.push({ type: 'dimension', from: [left, bottom], to: [right, bottom] });
  if (top > bottom) marks.push({ type: 'dimension', from: [right, bottom], to: [right, top], level: 2 });
  return { type: 'drawing', title: utilisations.size > 0 ? 'Members and their utilisation' : 'Frame', marks };
}

const skeleton = ({ bars }: Model, look: 'timber' | 'guide' = 'timber'): Mark[] =>
  bars.map((bar) => ({ type: 'line', points: axisOf(bar), look }));

/** The loads of one case, self-weight apart. */
export function loadDrawing(model: Model, name: string): Drawing[] {
  const actions = model.actions.filter(({ loadCase, path }) => loadCase.name === name && path !== 'selfWeight');
  if (actions.length === 0 || model.bars.length > mostLabelled) return [];
  const onBar = (bar: Bar): Mark[] => {
    const ways = { down: [0, -1], right: [1, 0], normal: [bar.sin, -bar.cos], axial: [bar.cos, bar.sin] } as const;
    const drawn = actions.flatMap(({ load }) =>
      'member' in load && load.member === bar.id ? [{ name: '', load, direction: ways[load.direction ?? 'down'] }] : [],
    );
    return loadMarks(drawn, bar.length, (x) => pointOn(bar, x));
  };
  const onNode = ({ load }: Action): Mark[] => {
    const node = 'node' in load && model.nodes.find(({ id }) => id === load.node);
    if (!node) return [];
    const { Fx = 0, Fy = 0, M = 0 } = load;
    const [at, value] = [[node.x, node.y] as const, Math.hypot(Fx, Fy)];
    return [
      ...(value ? [{ type: 'force', at, direction: [Fx, Fy], text: [{ value, unit: 'N' }] } as const] : []),
      ...(M ? [{ type: 'text', at, text: [' ', { value: M, unit: 'N*mm' }], anchor: 'start' } as const] : []),
    ];
  };
  const marks = [...skeleton(model), ...model.bars.flatMap(onBar), ...actions.flatMap(onNode)];
  return [{ type: 'drawing', title: `Loads: ${name} (line loads per length of member)`, marks }];
}

/** Diagrams set off square to their members, positive values towards local -y. */
export function forceDrawing(
  model: Model,
  title: string,
  unit: string,
  of: (bar: Bar) => readonly Diagram[],
): Drawing[] {
  const drawn = model.bars.map((bar) => ({ bar, curves: of(bar).map((diagram) => diagram.points(bar.length / 16)) }));
  const peakOf = (points: readonly Point[]): Point =>
    points.reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) * (1 + 1e-6) ? b : a), [0, 0]);
  const most = Math.abs(peakOf(drawn.flatMap(({ curves }) => curves.flat()))[1]);
  if (most < 1e-3) return [];
  const size = sizeOf(model);
  const scale = size / 20 / most;
  const labels: Mark[] = [];
  const taken: Point[] = [];
  const areas = drawn.flatMap(({ bar, curves }) =>
    curves.map((points): Mark => {
      const [x, value] = peakOf(points);
      const along = unit === 'N' ? bar.length / 2 : x;
      const at = pointOn(bar, along, value * scale + (Math.sign(value) * size) / 50);
      const clear = taken.every(([a, b]) => Math.abs(a - at[0]) > size / 8 || Math.abs(b - at[1]) > size / 40);
      if (Math.abs(value) > most * (drawn.length > mostLabelled ? 0.999 : 0.08) && clear) {
        taken.push(at);
        labels.push({ type: 'text', at, text: [{ value, unit }] });
      }
      const outline = points.map(([t, y]) => pointOn(bar, t, y * scale));
      return { type: 'polygon', points: [pointOn(bar, 0), ...outline, pointOn(bar, bar.length)], look: 'diagram' };
    }),
  );
  return [{ type: 'drawing', title, marks: [...areas, ...skeleton(model), ...labels] }];
}

/** The frame's deflected shape, exaggerated, with its greatest movement. */
export function deflectedDrawing(model: Model, name: string, solution: FrameSolution): Drawing[] {
  const curves = model.bars.map((bar) => {
    const { along, across } = movementOf(bar, solution);
    return across.points(bar.length / 16).map(([x, v]) => ({ bar, x, u: along.at(x), v }));
  });
  const furthest = curves.flat().reduce((a, b) => (Math.hypot(b.u, b.v) > Math.hypot(a.u, a.v) ? b : a));
  const value = Math.hypot(furthest.u, furthest.v);
  if (value < 1e-6) return [];
  const size = sizeOf(model);
  const moved = ({ bar, x, u, v }: typeof furthest, by = size / 25 / value): Point => pointOn(bar, x + u * by, v * by);
  const text: Caption = [{ value, unit: 'mm' }];
  const marks: Mark[] = [
    ...skeleton(model, 'guide'),
    ...curves.map((curve): Mark => ({ type: 'line', points: curve.map((one) => moved(one)), look: 'diagram' })),
    { type: 'text', at: moved(furthest, size / 15 / value), text },
  ];
  return [{ type: 'drawing', title: `Deflected shape without creep: ${name}`, marks }];
}
