import type { Context } from '@timbercodes/profile';
import { type Piece, warnIfImplausible } from '../member/index.js';
import { usualLength } from '../member/plausible.js';
import type { Plane } from './actions.js';
import type { Column } from './fields.js';

/** An effective length above the height belongs to a column that sways, whose moments are not those of a pinned one. */
function warnOfSway({ height, length }: Column, loaded: readonly Plane[], context: Context): void {
  for (const axis of loaded.map((plane) => (plane === 'h' ? 'y' : 'z'))) {
    if ((length?.[axis] ?? 0) <= height * (1 + 1e-9)) continue;
    const message = `length.${axis} is above the height, as for a column that sways, but the moments from the loads on its face are those of one held at both ends. If it sways they are too low: use a frame.`;
    context.warn('sway-moments', message, `length.${axis}`);
  }
}

function remarkOnLaminations({ material: { kind } }: Piece, context: Context): void {
  const message = 'Shear and deflection across the breadth take the values for bending across the depth.';
  if (kind === 'lvl')
    context.warn('flatwise-values', `${message} LVL has about half that shear strength when flat.`, 'loads');
  if (kind === 'glulam') context.assume('flatwise-values', `${message} Some layups have lower ones.`, 'loads');
}

/** Says what the model of a column leaves out. `loaded` are the planes that have a load on a face. */
export function remarkOn(column: Column, piece: Piece, loaded: readonly Plane[], context: Context): void {
  const { height, length, lateralRestraint } = column;
  warnIfImplausible(height, [200, 30_000], 'mm', 'height', context);
  for (const axis of ['y', 'z', 'lateral'] as const)
    warnIfImplausible(length?.[axis], usualLength, 'mm', `length.${axis}`, context);
  if (lateralRestraint !== 'continuous')
    warnIfImplausible(lateralRestraint, [50, 100_000], 'mm', 'lateralRestraint', context);
  context.assume('pinned-ends', 'The column is pinned, and held against sway, at its base and at its top.', 'height');
  context.assume('no-end-bearing', 'The bearing of the column on what is above and below it is not checked.');
  warnOfSway(column, loaded, context);
  if (loaded.includes('b')) remarkOnLaminations(piece, context);
}
