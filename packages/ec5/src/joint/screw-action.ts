import { degrees, exceeds } from './clauses.js';
import type { Design } from './design.js';
import { isScrew } from './fastener.js';

/** Inclined screws act as ties from 30 to 60 degrees, as long as nothing pulls the members apart. */
export function actAsTruss({ joint: { fastener, forces }, options }: Design): boolean {
  const angle = degrees(fastener.inclination?.value ?? 0);
  return options.inclinedScrews !== 'resolved' && !forces.axial && !exceeds(30, angle) && !exceeds(angle, 60);
}

/** No screw is sheared, so the rules of 8.7.1 do not arise. */
export function screwsInTensionAlone(design: Design): boolean {
  const { fastener, forces } = design.joint;
  return isScrew(fastener) && (fastener.inclination ? actAsTruss(design) : !forces.lateral);
}
