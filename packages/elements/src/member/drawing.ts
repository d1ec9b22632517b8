import type { Drawing, Look, Mark } from '@timbercodes/profile';
import type { Piece } from './rules.js';

/** An upright rectangle from its lower left corner. */
export function rectangleMark(x: number, y: number, width: number, height: number, look: Look): Mark {
  return {
    type: 'polygon',
    look,
    points: [
      [x, y],
      [x + width, y],
      [x + width, y + height],
      [x, y + height],
    ],
  };
}

export function sectionDrawing({ b, h, plies, material }: Piece): Drawing {
  const count = plies?.value ?? 1;
  const right = count * b.value;
  return {
    type: 'drawing',
    title: `Section, ${material.name}`,
    small: true,
    marks: [
      ...Array.from({ length: count }, (_, ply) => rectangleMark(ply * b.value, 0, b.value, h.value, 'timber')),
      { type: 'dimension', from: [0, 0], to: [b.value, 0], name: 'b', level: 1 },
      { type: 'dimension', from: [right, 0], to: [right, h.value], name: 'h', level: 1 },
    ],
  };
}
