import { field, type Field, type Quantity, type Shape } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { fireField } from '../fire/fields.js';
import type { Fire } from '../fire/fire.js';
import { type HoleFields, holesField } from '../hole/fields.js';
import type { Combining } from '../loads/combinations.js';
import {
  checkLoad,
  combiningFields,
  type LoadShape,
  loadShapeFields,
  type LoadSource,
  loadSourceFields,
} from '../loads/fields.js';
import { lateralRestraintField, notchField, pieceFields } from '../member/fields.js';
import type { Lengths, NotchFields, PieceFields } from '../member/index.js';
import { floorField, type FloorFields } from './floor.js';

/** An unfactored load on a beam; above zero it acts downward. */
export interface BeamLoadFields extends LoadSource, LoadShape {
  readonly direction?: 'down' | 'normal';
  readonly per?: 'plan' | 'slope';
}

/** A beam of one or more spans under unfactored loads. */
export interface Beam extends PieceFields, Combining {
  readonly spans: readonly Quantity[];
  readonly overhangs?: { readonly left?: Quantity; readonly right?: Quantity };
  readonly slope?: Quantity;
  readonly measured?: 'plan' | 'slope';
  readonly loads: readonly BeamLoadFields[];
  readonly selfWeight?: boolean;
  readonly lateralRestraint?: Quantity | 'continuous';
  readonly restraintEdge?: 'top' | 'bottom' | 'both';
  readonly length?: Lengths;
  readonly shearDeformation?: boolean;
  readonly camber?: Quantity;
  readonly bearing?: { readonly length: Quantity | readonly Quantity[]; readonly end?: Quantity };
  readonly notch?: NotchFields;
  readonly notchAt?: 'left' | 'right' | 'both';
  readonly holes?: readonly HoleFields[];
  readonly floor?: FloorFields;
  readonly fire?: Omit<Fire, 'loadRatio'>;
}

const mostSpans = 50;

const { choice, described, list, object, optional, quantity } = field;

function slopeField(): Field<number> {
  return field.refined(quantity('angle', 'nonNegative'), (slope) => {
    if (slope <= (80.001 * Math.PI) / 180) return slope;
    throw new InputError('', 'is steeper than 80 deg. Check an upright member as a column.');
  });
}

export const beamField = (): Field<Beam> => object<Beam>(beamFields());

export function beamFields(): Shape<Beam> {
  const load = object<BeamLoadFields>({
    ...loadSourceFields(),
    ...loadShapeFields("the beam's left end"),
    direction: described('On a slope: down (default), or normal to the beam.', optional(choice(['down', 'normal']))),
    per: described(
      'On a slope: whether a downward load is per length on plan or on slope.',
      optional(choice(['plan', 'slope'])),
    ),
  });
  const overhang = optional(quantity('length', 'nonNegative'));
  const bearing = object<NonNullable<Beam['bearing']>>({
    length: described(
      'Length of the contact: one for all supports, or a list from the left.',
      field.either(quantity('length'), list(quantity('length'), { max: mostSpans + 1 })),
    ),
    end: described(
      'Timber beyond the contact at an end support; 0 if left out.',
      optional(quantity('length', 'nonNegative')),
    ),
  });
  const lengths = object<Lengths>({
    y: described('On a slope: for buckling across the depth; the span if left out.', optional(quantity('length'))),
    z: described(
      'On a slope: for buckling across the breadth; from lateralRestraint if left out.',
      optional(quantity('length')),
    ),
    lateral: described("The code's own effective length for lateral buckling.", optional(quantity('length'))),
  });
  return {
    ...pieceFields(),
    spans: described(
      'From left to right, between the centres of the supports.',
      list(quantity('length'), { max: mostSpans }),
    ),
    overhangs: described(
      'Cantilevers beyond the outer supports.',
      optional(object<NonNullable<Beam['overhangs']>>({ left: overhang, right: overhang })),
    ),
    slope: described('The angle at which the beam rises to the right.', optional(slopeField())),
    measured: described(
      'On a slope: how spans, overhangs and the places of loads are measured.',
      optional(choice(['plan', 'slope'])),
    ),
    loads: described(
      'Unfactored loads; above zero is downward.',
      list(
        field.refined(load, (one) => checkLoad(one, ['uniform', 'area', 'varying', 'point', 'reaction'])),
        { min: 0, max: 500 },
      ),
    ),
    ...combiningFields(),
    selfWeight: described('Added to dead unless false.', optional(field.flag())),
    lateralRestraint: optional(lateralRestraintField()),
    restraintEdge: described('The edge that is held; top if left out.', optional(choice(['top', 'bottom', 'both']))),
    length: described('Effective lengths, in place of those that follow from spans and restraints.', optional(lengths)),
    shearDeformation: described(
      "Whether the analysis includes shear; the code's way if left out.",
      optional(field.flag()),
    ),
    camber: described('Built-in rise at the middle of a single span.', optional(quantity('length', 'nonNegative'))),
    bearing: described('The bearings on the supports.', optional(bearing)),
    holes: holesField(),
    floor: floorField(),
    fire: fireField(),
    notch: optional(notchField()),
    notchAt: described(
      'Which of the outer supports have the notch; both if left out.',
      optional(choice(['left', 'right', 'both'])),
    ),
  };
}
