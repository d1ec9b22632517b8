import type { Face } from '@timbercodes/fire';
import { isotherm, type TemperatureField } from '@timbercodes/fire/heat';
import type { Caption, Drawing, Mark, Plot, Point } from '@timbercodes/profile';
import { rectangleMark } from '../member/drawing.js';
import type { Piece } from '../member/rules.js';
import type { Charred, Penetration } from './rules.js';

const minutes = (time: number): string => `${Number(time.toFixed(1))} min`;
const label = (at: Point, text: Caption, anchor: 'start' | 'middle' = 'middle'): Mark => ({
  type: 'text',
  at,
  text,
  anchor,
});

/** The rectangle inside these depths, of the ply whose left face is at `x`; nothing where they meet. */
function inside(
  { b, h }: Piece,
  x: number,
  faces: Charred['faces'],
  depth: keyof Penetration,
): [number, number, number, number] | undefined {
  const of = (face: Face): number => faces[face]?.[depth].value ?? 0;
  const [width, height] = [b.value - of('left') - of('right'), h.value - of('bottom') - of('top')];
  return width > 0 && height > 0 ? [x + of('left'), of('bottom'), width, height] : undefined;
}

function isothermDrawing({ b, h }: Piece, time: number, field: TemperatureField): Drawing {
  const lines = [300, 200, 100, 60]
    .map((level) => ({ level, points: isotherm(field, level) }))
    .filter(({ points }) => points.length > 2);
  const marks = lines.flatMap(({ level, points }, index): Mark[] => {
    // Each line is named beside the section, at a height of its own.
    const height = h.value * (0.35 + 0.12 * index);
    const miss = ([x, y]: Point): number => Math.abs(y - height) - x / 4;
    const from = points.reduce((best, point) => (miss(point) < miss(best) ? point : best));
    const to: Point = [b.value + 0.04 * Math.max(b.value, h.value), height];
    return [
      index === 0
        ? { type: 'polygon', points, look: 'timber' }
        : { type: 'line', points: [...points, points[0] as Point], look: 'diagram' },
      { type: 'line', points: [from, to], look: 'guide' },
      label(to, [' ', { value: level, unit: 'degC' }], 'start'),
    ];
  });
  return {
    type: 'drawing',
    title: `Isotherms after ${minutes(time)}`,
    marks: [rectangleMark(0, 0, b.value, h.value, 'char'), ...marks],
  };
}

/** The section to scale: the char, the layer that counts as lost, and what is left; and its isotherms where they are known. */
export function residualDrawing(piece: Piece, time: number, charred: Charred | undefined): Drawing[] {
  const { b, h, plies } = piece;
  const faces = charred?.faces;
  const marks = Array.from({ length: plies?.value ?? 1 }, (_, ply): Mark[] => {
    const [unburnt, left] = (['char', 'lost'] as const).map(
      (depth) => faces && inside(piece, ply * b.value, faces, depth),
    );
    return [
      rectangleMark(ply * b.value, 0, b.value, h.value, 'char'),
      ...(unburnt ? [rectangleMark(...unburnt, 'panel')] : []),
      ...(left ? [rectangleMark(...left, 'timber')] : []),
    ];
  }).flat();
  const left = faces && inside(piece, 0, faces, 'lost');
  if (left) {
    const [x, y, width, height] = left;
    marks.push(
      { type: 'dimension', from: [x, 0], to: [x + width, 0], level: 1 },
      { type: 'dimension', from: [0, y], to: [0, y + height], level: -1 },
    );
  }
  const title = left ? 'Residual section after' : 'Nothing counts as left after';
  const drawing: Drawing = { type: 'drawing', title: `${title} ${minutes(time)}`, small: true, marks };
  return charred?.temperatures ? [drawing, isothermDrawing(piece, time, charred.temperatures)] : [drawing];
}

/** Char depth against time. Faces that char alike share a line. */
export function charPlot(time: number, facesAt: (minutes: number) => Charred['faces'] | undefined): Plot {
  const stages = Array.from({ length: 61 }, (_, step) => (time * step) / 60).map((at) => ({ at, faces: facesAt(at) }));
  const line = (face: Face, depth: keyof Penetration): Point[] =>
    stages.flatMap(({ at, faces }): Point[] => (faces?.[face] ? [[at, faces[face][depth].value]] : []));
  const shape = (points: readonly Point[]): string => points.map(([, depth]) => depth.toFixed(2)).join();
  const alike = new Map<string, Face[]>();
  for (const face of Object.keys(stages[0]?.faces ?? {}) as Face[]) {
    const key = shape(line(face, 'lost'));
    alike.set(key, [...(alike.get(key) ?? []), face]);
  }
  return {
    type: 'plot',
    title: 'Char depth against time',
    x: { label: 'time', unit: 'min' },
    y: { label: 'depth', unit: 'mm' },
    series: [...alike.values()].flatMap((faces) => {
      const [char, lost] = [line(faces[0] as Face, 'char'), line(faces[0] as Face, 'lost')];
      const where = alike.size > 1 ? `, ${faces.join(' and ')}` : '';
      const effective =
        shape(char) === shape(lost)
          ? []
          : [{ name: `effective depth${where}`, points: lost, style: 'dashed' as const }];
      return [{ name: `char${where}`, points: char }, ...effective];
    }),
  };
}
