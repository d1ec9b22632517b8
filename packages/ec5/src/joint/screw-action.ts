import { degrees, exceeds } from './clauses.js';
import type { Design } from './design.js';

/** Inclined screws act as ties from 30 to 60 degrees, as long as nothing pulls the members apart. */
export function actAsTruss({ joint: { fastener, forces }, options }: Design): boolean {
  const angle = degrees(fastener.inclination?.value ?? 0);
  return options.inclinedScrews !== 'resolved' && !forces.axial && !exceeds(30, angle) && !exceeds(angle, 60);
}
