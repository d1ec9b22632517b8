import { type Context, field, type Quantity, type Shape } from '@timbercodes/profile';
import { warnIfImplausible } from '../member/plausible.js';

/** Sheets on one face of a frame, with the fasteners along their edges. */
export interface Sheathing {
  readonly t: Quantity;
  readonly fastenerCapacity: Quantity;
  readonly fastenerSpacing: Quantity;
  readonly d?: Quantity;
}

const { described, optional, quantity } = field;

/** Warns of values that look to be in a wrong unit. */
export function remarkOnSheathing(face: Sheathing, path: string, context: Context): void {
  warnIfImplausible(face.t, [3, 100], 'mm', `${path}.t`, context);
  warnIfImplausible(face.fastenerCapacity, [30, 10_000], 'N', `${path}.fastenerCapacity`, context);
  warnIfImplausible(face.fastenerSpacing, [20, 1000], 'mm', `${path}.fastenerSpacing`, context);
  warnIfImplausible(face.d, [1, 12], 'mm', `${path}.d`, context);
}

export const sheathingFields = (): Shape<Sheathing> => ({
  t: described('Thickness of the sheets.', quantity('length')),
  fastenerCapacity: described('Design lateral capacity of one fastener, as a joint gives it.', quantity('force')),
  fastenerSpacing: described('Along the edges of the sheets.', quantity('length')),
  d: described('Diameter of the fasteners.', optional(quantity('length'))),
});
