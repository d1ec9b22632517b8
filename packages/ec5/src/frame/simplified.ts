import { constant, tabulated } from '@timbercodes/calc';
import type { ChordPlace, SimplifiedAnalysis, TrussOutline } from '@timbercodes/elements/frame';
import type { Context, Quantity } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';

/** The heel joint of EN 1995-1-1 Figure 5.2: its length a1, and the offset a2 of the bearing from the node. */
export interface Heel {
  readonly a1: Quantity;
  readonly a2: Quantity;
}

const ofShare = { label: 'buckling length over the bay', clause: 'EN 1995-1-1 9.2.1(4)', unverified: true };

/** For continuous members without significant end moments, which is how the simplified analysis takes every chord. */
const shares: Readonly<Record<ChordPlace, readonly [number, string]>> = {
  outer: [0.8, 'an outer bay'],
  inner: [0.6, 'an inner bay'],
  node: [0.6, 'at a node, of the longer bay beside it'],
};

/** EN 1995-1-1 5.4.3 with 9.2.1(4), for trusses with punched metal plates. Refuses a truss outside its conditions. */
export function simplifiedAnalysis(outline: TrussOutline, { a1, a2 }: Heel, context: Context): SimplifiedAnalysis {
  const { triangulated, convex, span, height, deepestChord } = outline;
  const shown = (length: number): string => formatQuantity(length, 'mm', context.profile.units);
  const offset = Math.min(a1, Math.max(a1 / 3, 100));
  const faults = [
    !triangulated && 'the truss is not fully triangulated',
    !convex && 'its outline has a re-entrant angle',
    height <= 0.15 * span && `its height, ${shown(height)}, is not above 0.15 of the span`,
    height <= 10 * deepestChord && `its height, ${shown(height)}, is not above 10 times the deepest chord`,
    a2 > offset && `the bearing lies ${shown(a2)} from the node, where ${shown(offset)} is the most`,
  ].filter(Boolean);
  if (faults.length > 0) {
    const message = `is not allowed by EN 1995-1-1 5.4.3 here: ${faults.join('; ')}. Leave it out for the full analysis.`;
    throw new InputError('options.simplifiedAnalysis', message);
  }
  context.assume(
    'simplified-analysis',
    'The joints are punched metal plates. For strength, axial forces are those of the pin-jointed truss, and the chords are beams on rigid supports with 0.9 of their node moments (EN 1995-1-1 5.4.3).',
    'options.simplifiedAnalysis',
  );
  return {
    nodeMoments: 0.9,
    jointShare: 0.7,
    axialIncrease: constant('k_N', 1.1, 'simplified analysis', { ...ofShare, label: 'increase of the axial force' }),
    bucklingShare: (place, stressRatio) =>
      stressRatio < 0.4
        ? tabulated('k_l', 1, 'the bending stress is below 40 % of the compressive stress', ofShare)
        : tabulated('k_l', shares[place][0], `continuous chord, ${shares[place][1]}`, ofShare),
  };
}
