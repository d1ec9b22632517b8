import type { BeamLoad } from '@timbercodes/analysis';
import type { Context } from '@timbercodes/profile';
import { type ActingCase, loadCaseOf } from '../loads/load-cases.js';
import { placedLoad, warnIfImplausibleLoad } from '../loads/placing.js';
import { carriedForces } from '../loads/reactions.js';
import { type Piece, warnIfImplausible } from '../member/index.js';
import type { Column } from './fields.js';

/** A plane of bending, by the side of the section that lies in it. */
export type Plane = 'h' | 'b';

/** One load of one case: a force on the top with its eccentricities, a load on a face, or the column's weight per mm. */
export type ColumnAction = { readonly loadCase: ActingCase; readonly source?: string } & (
  | { readonly axial: number; readonly eccentricity: Readonly<Record<Plane, number>> }
  | { readonly lateral: BeamLoad; readonly plane: Plane }
  | { readonly weight: number }
);

export function columnActions(column: Column, piece: Piece, context: Context): ColumnAction[] {
  const carrier = { length: column.height, stretch: 1, spacing: piece.spacing };
  return column.loads.flatMap((fields, index): ColumnAction[] => {
    const path = `loads[${index}]`;
    const { reaction, axial, eccentricity: offset = 0 } = fields;
    const { h = 0, b = 0 } = typeof offset === 'number' ? { h: offset } : offset;
    warnIfImplausible(Math.hypot(h, b), [0, 3000], 'mm', `${path}.eccentricity`, context);
    if (reaction !== undefined) {
      const { forces, spacing } = carriedForces({ ...fields, reaction }, column.loadCases, path, context);
      const count = spacing && piece.spacing ? Math.max(1, piece.spacing.value / spacing.value) : 1;
      if (count > 1) {
        const message = `The columns stand wider apart than "${reaction}", so each carries ${Number(count.toFixed(2))} of its reactions.`;
        context.assume('reactions-per-column', message, path);
      }
      return forces.map(({ loadCase, force, source }) => ({
        loadCase,
        source,
        axial: count * force.value,
        eccentricity: { h, b },
      }));
    }
    const loadCase = loadCaseOf(fields.case ?? '', column.loadCases, `${path}.case`);
    if (axial === undefined)
      return [{ loadCase, lateral: placedLoad(fields, carrier, path, context).load, plane: fields.across ?? 'h' }];
    warnIfImplausibleLoad(axial, 'N', `${path}.axial`, context);
    // Each force on the top comes from a member of its own, which may be unloaded while the others are loaded.
    return [{ loadCase, source: `force ${path}`, axial, eccentricity: { h, b } }];
  });
}
