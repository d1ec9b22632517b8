import { field, type Field, type Quantity } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { Beam } from '../beam/fields.js';
import type { Combining } from '../loads/combinations.js';
import {
  checkLoad,
  combiningFields,
  type LoadShape,
  loadShapeFields,
  type LoadSource,
  loadSourceFields,
} from '../loads/fields.js';
import { lateralRestraintField, pieceFields, sectionField } from '../member/fields.js';
import type { PieceFields } from '../member/index.js';

const shapes = ['single-tapered', 'double-tapered', 'curved', 'pitched-cambered'] as const;

/** A simply supported beam that tapers or curves, under unfactored loads on plan. Its grain follows the soffit. */
export interface ShapedBeam
  extends
    Pick<PieceFields, 'material' | 'section' | 'service' | 'spacing' | 'temperature'>,
    Pick<Beam, 'selfWeight' | 'lateralRestraint' | 'restraintEdge' | 'shearDeformation' | 'camber' | 'bearing'>,
    Combining {
  readonly shape: (typeof shapes)[number];
  readonly span: Quantity;
  readonly apexDepth?: Quantity;
  readonly slope?: Quantity;
  readonly soffitSlope?: Quantity;
  readonly radius?: Quantity;
  readonly lamination?: Quantity;
  readonly loads: readonly (LoadSource & LoadShape)[];
}

const { choice, described, list, object, optional, quantity } = field;

export const steepest: number = (25.001 * Math.PI) / 180;

function slopeField(): Field<number | undefined> {
  return optional(
    field.refined(quantity('angle'), (slope) => {
      if (slope <= steepest) return slope;
      throw new InputError('', 'is steeper than 25 deg, beyond the range of the formulas for the apex.');
    }),
  );
}

export function shapedBeamField(): Field<ShapedBeam> {
  const { material, service, spacing, temperature } = pieceFields();
  const load = object<LoadSource & LoadShape>({
    ...loadSourceFields(),
    ...loadShapeFields('the left support, on plan'),
  });
  const length = (about: string): Field<number | undefined> => described(about, optional(quantity('length')));
  const bearing = object<NonNullable<Beam['bearing']>>({
    length: described(
      'Length of the contact: one for both supports, or left and right.',
      field.either(quantity('length'), list(quantity('length'), { min: 2, max: 2 })),
    ),
    end: described('Timber beyond the contact; 0 if left out.', optional(quantity('length', 'nonNegative'))),
  });
  return object<ShapedBeam>({
    shape: described('The outline. A single taper deepens to the right; the others are symmetric.', choice(shapes)),
    material,
    section: described('Breadth, and depth at the left support, square to the grain.', sectionField()),
    service,
    span: described('On plan, between the centres of the supports.', quantity('length')),
    loads: described(
      'Unfactored vertical loads, per length on plan; above zero is downward.',
      list(
        field.refined(load, (one) => checkLoad(one, ['uniform', 'area', 'varying', 'point', 'reaction'])),
        { max: 500 },
      ),
    ),
    apexDepth: length('Of a tapered beam: its greatest depth. Give this or slope.'),
    slope: described('Of the top edge; of a curved beam, of its straight legs.', slopeField()),
    soffitSlope: described('Of a pitched cambered beam: of the straight soffit; slope if left out.', slopeField()),
    radius: length('Of the curved soffit.'),
    lamination: length('The thickness of the bent laminations.'),
    spacing,
    temperature,
    ...combiningFields(),
    selfWeight: described('Added to dead unless false.', optional(field.flag())),
    lateralRestraint: optional(lateralRestraintField()),
    restraintEdge: described('The edge that is held; top if left out.', optional(choice(['top', 'bottom', 'both']))),
    shearDeformation: described(
      "Whether deflection includes shear; the code's way if left out.",
      optional(field.flag()),
    ),
    camber: described('Built-in rise that is meant to go under load.', optional(quantity('length', 'nonNegative'))),
    bearing: described('The bearings on the supports.', optional(bearing)),
  });
}
