import { field, type Field, type Quantity } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { fireField } from '../fire/fields.js';
import type { Fire } from '../fire/fire.js';
import type { Combining } from '../loads/combinations.js';
import {
  checkLoad,
  combiningFields,
  type LoadShape,
  loadShapeFields,
  type LoadSource,
  loadSourceFields,
} from '../loads/fields.js';
import { lateralRestraintField, pieceFields } from '../member/fields.js';
import type { Lengths, PieceFields } from '../member/index.js';

/** An unfactored load on a column: on its top (`axial`, or a `reaction`), or on one of its faces. */
export interface ColumnLoadFields extends LoadSource, LoadShape {
  readonly axial?: Quantity;
  readonly eccentricity?: Quantity | { readonly h?: Quantity; readonly b?: Quantity };
  readonly across?: 'h' | 'b';
}

/** An upright member, pinned and held in place at both ends, under unfactored loads. */
export interface Column extends PieceFields, Combining {
  readonly height: Quantity;
  readonly loads: readonly ColumnLoadFields[];
  readonly selfWeight?: boolean;
  readonly lateralRestraint?: Quantity | 'continuous';
  readonly restraintEdge?: 'front' | 'back' | 'both';
  readonly length?: Lengths;
  readonly fire?: Omit<Fire, 'loadRatio'>;
}

const { choice, described, object, optional, quantity } = field;

function checked(load: ColumnLoadFields): ColumnLoadFields {
  const onTop = load.axial !== undefined || load.reaction !== undefined;
  for (const key of onTop ? (['at', 'from', 'to', 'across'] as const) : (['eccentricity'] as const)) {
    if (load[key] === undefined) continue;
    throw new InputError(
      key,
      `belongs to ${onTop ? 'a load on a face; this one acts on the top' : 'an axial load'}. Leave it out.`,
    );
  }
  return checkLoad(load, ['axial', 'reaction', 'uniform', 'area', 'varying', 'point']);
}

export function columnField(): Field<Column> {
  const offset = optional(quantity('length', 'any'));
  const load = object<ColumnLoadFields>({
    ...loadSourceFields(),
    axial: described('A force on the top; above zero it presses down.', optional(quantity('force', 'any'))),
    eccentricity: described(
      'How far the force on the top stands from the centre, towards the front: along the depth, or { h, b }.',
      optional(
        field.either(quantity('length', 'any'), object<{ h?: Quantity; b?: Quantity }>({ h: offset, b: offset })),
      ),
    ),
    ...loadShapeFields('the base'),
    across: described(
      'The side that a load on a face bends: the depth h (default) or the breadth b.',
      optional(choice(['h', 'b'])),
    ),
  });
  const lengths = object<Lengths>({
    y: described('For buckling across the depth h; the height if left out.', optional(quantity('length'))),
    z: described(
      'For buckling across the breadth b; lateralRestraint, or the height, if left out.',
      optional(quantity('length')),
    ),
    lateral: described("The code's own effective length for lateral buckling.", optional(quantity('length'))),
  });
  return object<Column>({
    ...pieceFields(),
    height: described('Between the pinned ends.', quantity('length')),
    loads: described(
      'Unfactored loads. One on a face pushes on the front when above zero.',
      field.list(field.refined(load, checked), { max: 200 }),
    ),
    ...combiningFields(),
    fire: fireField(),
    selfWeight: described('Added to dead unless false.', optional(field.flag())),
    lateralRestraint: optional(lateralRestraintField()),
    restraintEdge: described('The edge that is held; front if left out.', optional(choice(['front', 'back', 'both']))),
    length: described(
      'Effective lengths, in place of those that follow from the height and restraints.',
      optional(lengths),
    ),
  });
}
