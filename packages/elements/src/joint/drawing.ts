import type { Drawing, Look, Mark, Point } from '@timbercodes/profile';
import { rectangleMark } from '../member/drawing.js';
import type { Connection, Layer } from './parts.js';
import { groupIn, type Plan } from './plan.js';
import { greatestRequired } from './spacing.js';

const lookOf = ({ substance }: Layer): Look => (substance === 'concrete' ? 'guide' : substance);

/** The outline of a layer. Members that pull opposite ways end on opposite sides of the group. */
function memberMarks(joint: Connection, plan: Plan, layer: Layer): Mark[] {
  const { grain, left, right, bottom, top } = groupIn(plan, layer);
  const turned = (x: number, z: number): Point => [
    x * Math.cos(grain) - z * Math.sin(grain),
    x * Math.sin(grain) + z * Math.cos(grain),
  ];
  const timber = layer.substance === 'timber';
  const least = greatestRequired(plan.requirements.filter((rule) => rule.layer === layer));
  const margin = 3 * joint.fastener.d.value;
  const spare = layer.h && layer.h.value > top - bottom ? (layer.h.value - top + bottom) / 2 : undefined;
  const given = (...names: ('a3t' | 'a3c' | 'a4t' | 'a4c')[]) =>
    names.find((name) => layer.substance !== 'steel' && layer[name]);
  const [endName, topName, bottomName] = [given('a3t', 'a3c'), given('a4t', 'a4c'), given('a4c', 'a4t')];
  const size = (name: typeof endName, otherwise: number | undefined): number =>
    (name && layer[name]?.value) ?? otherwise ?? margin;
  const [end, above, below] = [
    size(endName, least.get('a3t')),
    size(topName, spare ?? least.get('a4t')),
    size(bottomName, spare ?? least.get('a4c')),
  ];

  const endsRight = layer.index % 2 === 0;
  const tail = Math.max(end, margin) + (top - bottom + above + below) / 2 + margin;
  const [from, to] = endsRight ? [left - tail, right + end] : [left - end, right + tail];
  const [high, low] = [top + above, bottom - below];
  const marks: Mark[] = [
    {
      type: 'polygon',
      look: lookOf(layer),
      points: [turned(from, low), turned(to, low), turned(to, high), turned(from, high)],
    },
  ];
  const dimension = (name: string | undefined, a: Point, b: Point, level: number): void => {
    if (name) marks.push({ type: 'dimension', name, from: a, to: b, level });
  };
  if (endsRight) dimension(endName, turned(right, low), turned(to, low), 1);
  else dimension(endName, turned(from, low), turned(left, low), 1);
  const [side, level] = endsRight ? [from, -1] : [to, 1];
  dimension(topName, turned(side, top), turned(side, high), level);
  if (bottomName !== topName) dimension(bottomName, turned(side, low), turned(side, bottom), level);
  if (timber && layer.h && !topName && spare) dimension('h', turned(side, low), turned(side, high), level);
  return marks;
}

/** The face of the joint: the first two members, the fasteners, and the distances that the job gives. */
export function faceDrawing(joint: Connection, plan: Plan): Drawing {
  const { layers, layout, fastener, connector, forces } = joint;
  const members = layers
    .slice(0, 2)
    .reverse()
    .flatMap((layer) => memberMarks(joint, plan, layer));
  const points = plan.positions.map(({ x, z }): Point => [x, z]);
  const circles = (radius: number, look: Look): Mark[] => points.map((at) => ({ type: 'circle', at, radius, look }));
  const marks = [
    ...members.filter(({ type }) => type === 'polygon'),
    ...(connector ? circles(connector.dc.value / 2, 'guide') : []),
    ...circles(fastener.d.value / 2, 'steel'),
    ...members.filter(({ type }) => type !== 'polygon'),
  ];
  const [first, second] = points as [Point, Point];
  if (layout.a1) marks.push({ type: 'dimension', name: 'a1', from: first, to: second, level: -1 });
  if (layout.a2)
    marks.push({ type: 'dimension', name: 'a2', from: points[layout.perRow.value] as Point, to: first, level: -1 });
  if (layout.pattern === 'circle') marks.push({ type: 'dimension', name: 'r', from: [0, 0], to: first, level: 0 });
  if (forces.moment)
    marks.push({
      type: 'text',
      at: [0, Math.min(...points.map(([, z]) => z)) - 2.5 * fastener.d.value],
      text: ['M = ', { value: forces.moment.value, unit: 'N*mm' }],
    });
  const [along, across] = [forces.lateral?.value ?? 0, forces.transverse?.value ?? 0];
  if (along !== 0 || across !== 0) {
    const angle = plan.load + Math.atan2(across, along);
    const direction: Point = [Math.cos(angle), Math.sin(angle)];
    const reach = Math.max(
      ...members
        .flatMap((mark) => (mark.type === 'polygon' ? mark.points : []))
        .map(([x, z]) => x * direction[0] + z * direction[1]),
    );
    marks.push({
      type: 'force',
      at: [reach * direction[0], reach * direction[1]],
      direction,
      text: [{ value: Math.hypot(along, across), unit: 'N' }],
    });
  }
  return {
    type: 'drawing',
    title: `Face of the joint, ${layout.count.value} × ${fastener.size ?? fastener.kind}`,
    marks,
  };
}

/** A cut along one fastener, the head on the left. */
export function stackDrawing({ layers, fastener }: Connection): Drawing {
  const d = fastener.d.value;
  const total = layers.reduce((sofar, { t }) => sofar + t.value, 0);
  const rise = fastener.inclination ? total / Math.tan(fastener.inclination.value) : 0;
  const half = Math.max(3 * d, total / 5) + rise / 2;
  const marks: Mark[] = [];
  let x = 0;
  for (const layer of layers) {
    const { value: t } = layer.t;
    marks.push(rectangleMark(x, -half, t, 2 * half, lookOf(layer)));
    // Of many layers, the first three show the pattern.
    if (layer.index < 3)
      marks.push({
        type: 'dimension',
        name: `t${layer.index + 1}`,
        from: [x, -half],
        to: [x + t, -half],
        level: 1 + layer.index,
      });
    x += t;
  }
  const r = d / 2 / Math.sin(fastener.inclination?.value ?? Math.PI / 2);
  for (const drop of fastener.crossed ? [rise / 2, -rise / 2] : [rise / 2])
    marks.push({
      type: 'polygon',
      look: 'steel',
      points: [
        [0, drop - r],
        [total, -drop - r],
        [total, r - drop],
        [0, drop + r],
      ],
    });
  const head = (fastener.washer ?? fastener.head)?.value ?? 1.8 * d;
  if (fastener.kind !== 'dowel' && rise === 0) marks.push(rectangleMark(-0.4 * d, -head / 2, 0.4 * d, head, 'steel'));
  if (fastener.kind === 'bolt') marks.push(rectangleMark(total, -head / 2, 0.4 * d, head, 'steel'));
  return { type: 'drawing', title: 'Layers', small: true, marks };
}
