import type { Mark, Point } from '@timbercodes/profile';
import type { HoleFields } from './fields.js';

/** A hole whose centre is `x` along a beam of depth `h`. `point` finds a place along the beam and above its soffit. */
export function holeMark(hole: HoleFields, x: number, h: number, point: (x: number, above: number) => Point): Mark {
  const { diameter, height = diameter ?? 0, length = 0, above = (h - height) / 2 } = hole;
  const [top, bottom] = [h - above, h - above - height];
  if (diameter) return { type: 'circle', look: 'void', at: point(x, top - height / 2), radius: diameter / 2 };
  const [left, right] = [x - length / 2, x + length / 2];
  return {
    type: 'polygon',
    look: 'void',
    points: [point(left, bottom), point(right, bottom), point(right, top), point(left, top)],
  };
}
