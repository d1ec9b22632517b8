import { field, type Field, namesField, type Quantity } from '@timbercodes/profile';
import { memberFireField } from '../fire/fields.js';
import type { Fire } from '../fire/fire.js';
import { bearingField, type BearingFields } from './bearing.js';
import { lateralRestraintField, notchField, type NotchFields, pieceFields, type PieceFields } from './fields.js';

/** Design forces. `N` above zero is tension; `My` bends the depth, and above zero stretches the bottom. */
export interface Forces {
  readonly N?: Quantity;
  readonly My?: Quantity;
  readonly Mz?: Quantity;
  readonly V?: Quantity;
  /** Torque about the member's axis. */
  readonly T?: Quantity;
}

/** Effective lengths. One left out means braced that way. */
export interface Lengths {
  readonly y?: Quantity;
  readonly z?: Quantity;
  readonly lateral?: Quantity;
}

/** A straight member whose design forces are known. */
export interface Member extends PieceFields {
  /** The members of a force table that it stands for. */
  readonly members?: readonly string[];
  readonly duration?: string;
  readonly forces?: Forces;
  readonly length?: Lengths;
  readonly span?: Quantity;
  readonly lateralRestraint?: Quantity | 'continuous';
  readonly restraintEdge?: 'compression' | 'tension' | 'both';
  readonly notch?: NotchFields;
  readonly bearing?: BearingFields;
  readonly fire?: Fire;
}

const { described, object, optional, quantity } = field;

export function lengthsField(): Field<Lengths> {
  const length = (about: string): Field<number | undefined> => described(about, optional(quantity('length')));
  return described(
    'Effective lengths. One left out means braced that way.',
    object<Lengths>({
      y: length('For buckling across the depth h.'),
      z: length('For buckling across the breadth b.'),
      lateral: length("The code's own effective length for lateral buckling."),
    }),
  );
}

export function forcesField(): Field<Forces> {
  return object<Forces>({
    N: described('Axial force; above zero is tension.', optional(quantity('force', 'any'))),
    My: described('Moment that bends the depth h; above zero is sagging.', optional(quantity('moment', 'any'))),
    Mz: described('Moment that bends the breadth b.', optional(quantity('moment', 'any'))),
    V: described('Shear force along the depth h.', optional(quantity('force', 'any'))),
    T: described('Torque about the axis.', optional(quantity('moment', 'any'))),
  });
}

export function memberField(): Field<Member> {
  return object<Member>({
    ...pieceFields(),
    members: described(
      'The members of a force table that this element stands for: names, or patterns such as "C*" and 101..140.',
      optional(namesField()),
    ),
    duration: described("The duration of the load, in the code's own terms.", optional(field.text('a load duration'))),
    forces: described('Design forces: factored, except under allowable-stress codes.', optional(forcesField())),
    length: optional(lengthsField()),
    span: described(
      'Distance between supports, for load sharing, size factors and lateral buckling.',
      optional(quantity('length')),
    ),
    lateralRestraint: optional(lateralRestraintField()),
    restraintEdge: described(
      'The edge that is held; compression if left out.',
      optional(field.choice(['compression', 'tension', 'both'])),
    ),
    notch: optional(notchField()),
    bearing: described('A bearing across the grain, or at an angle to it.', optional(bearingField())),
    fire: memberFireField(),
  });
}
