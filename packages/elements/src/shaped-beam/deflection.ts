import { Diagram } from '@timbercodes/analysis';
import type { Stiffness } from '../beam/stiffness.js';
import { depthAt, type Outline } from './outline.js';

const slices = 200;

/** The vertical deflection under a moment diagram, by summing the curvature and the shear strain of short slices. */
export function deflectionAlong(outline: Outline, b: number, { E, shear }: Stiffness): (moment: Diagram) => Diagram {
  const dx = outline.span / slices;
  const flexibilities = Array.from({ length: slices }, (_, slice) => {
    const x = (slice + 0.5) * dx;
    const [h, cos] = [depthAt(outline, x), Math.cos(outline.soffit(x).slope)];
    return { x, bending: 12 / (E.value * b * h ** 3 * cos), shear: shear ? (1.2 * cos) / (shear.G.value * b * h) : 0 };
  });
  return (moment) => {
    let [turn, drop] = [0, 0];
    const rises = flexibilities.map(({ x, bending, shear }) => {
      const bend = moment.at(x) * bending * dx;
      const rise = (moment.at(x + dx * 0.499999) - moment.at(x - dx * 0.499999)) * shear - (turn + bend / 2) * dx;
      turn += bend;
      return rise;
    });
    // The beam then turns about its left support until it meets the right one.
    const closing = rises.reduce((total, rise) => total + rise, 0) / slices;
    return Diagram.joined(rises.map((rise) => Diagram.line(dx, drop, (drop += rise - closing))));
  };
}
