import { field, type Quantity, type Shape } from '@timbercodes/profile';

/** Sheets on one face of a frame, with the fasteners along their edges. */
export interface Sheathing {
  readonly t: Quantity;
  readonly fastenerCapacity: Quantity;
  readonly fastenerSpacing: Quantity;
  readonly d?: Quantity;
}

const { described, optional, quantity } = field;

export const sheathingFields = (): Shape<Sheathing> => ({
  t: described('Thickness of the sheets.', quantity('length')),
  fastenerCapacity: described('Design lateral capacity of one fastener, as a joint gives it.', quantity('force')),
  fastenerSpacing: described('Along the edges of the sheets.', quantity('length')),
  d: described('Diameter of the fasteners.', optional(quantity('length'))),
});
