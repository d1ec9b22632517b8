import { type ElementKind, field, type Field, type Quantity } from '@timbercodes/profile';
import { remarkOnSheathing, type Sheathing, sheathingFields } from '../wall/sheathing.js';
import { diaphragms } from './rules.js';

/** A sheathed floor or roof that spans between two walls under a uniform design load in its plane. */
export interface Diaphragm {
  readonly span: Quantity;
  readonly depth: Quantity;
  readonly sheathing: Sheathing;
  readonly chordCapacity?: Quantity;
  readonly forces: { readonly uniform: Quantity };
}

const { described, object, optional, quantity } = field;

const diaphragmField = (): Field<Diaphragm> =>
  object<Diaphragm>({
    span: described('Between the walls that hold it.', quantity('length')),
    depth: described('Between its chords.', quantity('length')),
    sheathing: object(sheathingFields()),
    chordCapacity: described('Least design axial capacity of a chord and its splices.', optional(quantity('force'))),
    forces: object({ uniform: described('Design load along the span.', quantity('lineLoad', 'nonNegative')) }),
  });

export const diaphragm: ElementKind<Diaphragm> = {
  type: 'diaphragm',
  description: 'A sheathed floor or roof under a load in its plane',
  fields: diaphragmField,
  evaluate(element, context) {
    remarkOnSheathing(element.sheathing, 'sheathing', context);
    return context.rules(diaphragms).check(element, context);
  },
};
