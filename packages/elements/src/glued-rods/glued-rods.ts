import type { Adhesive, RodProposal, SteelGrade } from '@timbercodes/connections';
import { field, type Field, materialField, type NamedMaterial, type Parsed, type Quantity } from '@timbercodes/profile';
import { acuteAngleField, gradeField, sizeField } from '../joint/fastener-field.js';
import type { NamedSize } from '../joint/trade-names.js';
import { sectionField, serviceField } from '../member/fields.js';
import type { Section } from '../member/index.js';

export interface RodFields {
  readonly d: Parsed<NamedSize, string>;
  readonly hole: Quantity;
  readonly length: Quantity;
  readonly grade?: Parsed<SteelGrade, string | number>;
  readonly fy?: Quantity;
  readonly fu?: Quantity;
  readonly area?: Quantity;
  readonly threaded?: boolean;
  readonly adhesive?: Adhesive;
}

/** Steel rods glued into a member, under known design forces. */
export interface GluedRods {
  readonly material: NamedMaterial;
  readonly section: Section;
  readonly service: string;
  readonly duration?: string;
  readonly method?: RodProposal;
  readonly rod: RodFields;
  readonly count?: number;
  readonly angle?: Quantity;
  readonly layout?: { readonly spacing?: Quantity; readonly edge?: Quantity };
  readonly forces: { readonly axial?: Quantity; readonly lateral?: Quantity; readonly shear?: Quantity };
}

const { described, object, optional, quantity } = field;

export function gluedRodsField(): Field<GluedRods> {
  const rod = object<RodFields>({
    d: described('Outer diameter, or a size such as M16.', sizeField()),
    hole: described('Diameter of the hole.', quantity('length')),
    length: described('Glued length.', quantity('length')),
    grade: described('In place of fy and fu: 4.6, 8.8, S355.', optional(gradeField())),
    fy: described('Yield strength.', optional(quantity('stress'))),
    fu: described('Tensile strength, for a lateral force.', optional(quantity('stress'))),
    area: described('Area in tension; that of the thread or bar if left out.', optional(quantity('area'))),
    threaded: described('false for a ribbed bar.', optional(field.flag())),
    adhesive: optional(field.choice(['epoxy', 'resorcinol', 'polyurethane'])),
  });
  const layout = object<NonNullable<GluedRods['layout']>>({
    spacing: described('Between the centres of the rods.', optional(quantity('length'))),
    edge: described('From the centre of a rod to the nearest edge.', optional(quantity('length'))),
  });
  const forces = object<GluedRods['forces']>({
    axial: described('On all the rods; above zero is tension.', optional(quantity('force', 'any'))),
    lateral: described('Across the rods, at the face of the timber.', optional(quantity('force', 'any'))),
    shear: described(
      'The greater shear force in the member beside the rods, for splitting.',
      optional(quantity('force', 'any')),
    ),
  });
  return object<GluedRods>({
    material: materialField(),
    section: sectionField(),
    service: serviceField(),
    duration: described('The duration of the load, as the code names it.', optional(field.text('a load duration'))),
    method: described(
      'The proposal to follow; german if left out.',
      optional(field.choice(['german', 'prEN', 'riberholt'])),
    ),
    rod,
    count: described('Rods that share the force evenly.', optional(field.count(200))),
    angle: described('Between the rods and the grain; 0 if left out.', optional(acuteAngleField('nonNegative'))),
    layout: optional(layout),
    forces: described('Design forces.', forces),
  });
}
