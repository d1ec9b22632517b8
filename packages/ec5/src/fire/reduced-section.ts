import { constant, type Term } from '@timbercodes/calc';
import type { Exposure } from '@timbercodes/elements/fire';
import type { Piece } from '@timbercodes/elements/member';
import { NotChecked } from '@timbercodes/profile';
import type { CharringRates } from './charring-rates.js';
import { fireClause } from './citation.js';
import { reducedFace } from './effective-depth.js';
import { evenly, faceByFace, type FireMethod, type HeatFactors, heatFactor } from './method.js';
import { protectedPhases } from './phases.js';

/** The effective section keeps its whole strength. */
export function unheated(): HeatFactors {
  return evenly(() => constant('k_mod_fi', 1, fireClause('4.2.2'), heatFactor('the effective section')));
}

/** A face narrower than this does not char as a flat one does (EN 1995-1-2 3.4.2 (3.3)). */
export function requireSlab(width: Term, char: Term): void {
  const least = char.value >= 13 ? 2 * char.value + 80 : 8.15 * char.value;
  if (width.value >= least) return;
  throw new NotChecked(
    `A face ${Math.round(width.value)} mm wide does not char as a slab, which needs ${Math.ceil(least)} mm. For a joist or stud in a floor or wall give fire.assembly.`,
    'fire',
  );
}

/** The reduced cross-section method (EN 1995-1-2 4.2.2). */
export function reducedSection(piece: Piece, exposure: Exposure, rates: CharringRates): FireMethod {
  const only = exposure.faces.length === 1 ? exposure.faces[0]?.face : undefined;
  const rate = only ? rates.flat : rates.notional;
  const depths = faceByFace(exposure, (protection) => {
    const phases = protection && protectedPhases(protection, rates.flat);
    return (time) => {
      const depth = reducedFace(time, rate, phases);
      if (only && !exposure.decking) requireSlab(only === 'left' || only === 'right' ? piece.h : piece.b, depth.char);
      return depth;
    };
  });
  return { clause: fireClause('4.2.2'), at: (time) => ({ faces: depths(time), factors: unheated }) };
}
