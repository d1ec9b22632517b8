import {
  field,
  type Field,
  materialField,
  type NamedMaterial,
  type Parsed,
  type Quantity,
  type Shape,
  type Written,
} from '@timbercodes/profile';
import { jointFireField } from '../fire/fields.js';
import type { JointFire } from '../fire/fire.js';
import { serviceField } from '../member/fields.js';
import { fastenerField, type FastenerFields } from './fastener-field.js';
import type { Connector, PanelKind } from './parts.js';

interface DistanceFields {
  readonly a3t?: Quantity;
  readonly a3c?: Quantity;
  readonly a4t?: Quantity;
  readonly a4c?: Quantity;
}

export interface PanelFields {
  readonly kind: PanelKind;
  readonly name?: string;
  readonly density?: Quantity;
  readonly densityMean?: Quantity;
  readonly specificGravity?: number;
  readonly fc90?: Quantity;
  readonly E?: Quantity;
}

export interface LayerFields extends DistanceFields {
  readonly material: NamedMaterial | PanelFields;
  readonly t: Quantity;
  readonly angle?: Quantity;
  readonly h?: Quantity;
  readonly he?: Quantity;
}

export interface CircleFields {
  readonly count: number;
  readonly radius: Quantity;
  readonly start?: Quantity;
}

export interface LayoutFields extends DistanceFields {
  readonly rows?: number;
  readonly perRow?: number;
  readonly a1?: Quantity;
  readonly a2?: Quantity;
  readonly staggered?: boolean;
  readonly hole?: Quantity;
  readonly circles?: readonly CircleFields[];
  readonly points?: readonly (readonly Quantity[])[];
}

export interface ForceFields {
  readonly lateral?: Quantity;
  readonly axial?: Quantity;
  readonly shear?: Quantity;
  readonly moment?: Quantity;
  readonly transverse?: Quantity;
  readonly reversed?: Quantity;
}

export interface ConnectorFields extends Pick<Connector, 'kind' | 'type'> {
  readonly dc: Quantity;
  readonly he: Quantity;
}

/** Dowel-type fasteners through two or more layers, under known design forces. */
export interface Joint {
  readonly service: string;
  readonly duration?: string;
  readonly fastener: Parsed<FastenerFields, string | Written<FastenerFields>>;
  readonly layers: readonly LayerFields[];
  readonly layout?: LayoutFields;
  readonly connector?: ConnectorFields;
  readonly forces: ForceFields;
  readonly predrilled?: boolean;
  readonly closeFit?: boolean;
  readonly endGrain?: boolean;
  readonly green?: boolean;
  readonly temperature?: Quantity;
  readonly fire?: JointFire;
}

export const panelKinds: readonly PanelKind[] = ['plywood', 'osb', 'particleboard', 'hardboard'];

const { described, object, optional, quantity } = field;
const length = (about: string): Field<number | undefined> => described(about, optional(quantity('length')));
const flag = (about: string): Field<boolean | undefined> => described(about, optional(field.flag()));

function distanceFields(): Shape<DistanceFields> {
  return {
    a3t: length('From the nearest fastener to a loaded end.'),
    a3c: length('From the nearest fastener to an unloaded end.'),
    a4t: length('From the nearest fastener to a loaded edge.'),
    a4c: length('From the nearest fastener to an unloaded edge.'),
  };
}

function layerField(): Field<LayerFields> {
  const panel = object<PanelFields>({
    kind: field.choice(panelKinds),
    name: optional(field.text()),
    density: optional(quantity('density')),
    densityMean: optional(quantity('density')),
    specificGravity: optional(field.number({ above: 0, max: 1.5 })),
    fc90: optional(quantity('stress')),
    E: optional(quantity('stress')),
  });
  return object<LayerFields>({
    material: described(
      'A grade of timber, your own values, steel, concrete, or a kind of panel.',
      field.either(materialField(), panel),
    ),
    t: described('Thickness; in the last layer of a nail, staple or screw, the penetration.', quantity('length')),
    angle: described('From the grain to the lateral force, anticlockwise.', optional(quantity('angle', 'any'))),
    h: length('Depth of the member, across its grain.'),
    he: length('From the loaded edge to the farthest fastener.'),
    ...distanceFields(),
  });
}

function layoutField(): Field<LayoutFields> {
  const circle = object<CircleFields>({
    count: field.number({ min: 2, max: 200, whole: true }),
    radius: quantity('length'),
    start: described('From the x axis to the first fastener.', optional(quantity('angle', 'any'))),
  });
  const point = field.list(quantity('length', 'any'), { min: 2, max: 2 });
  return object<LayoutFields>({
    rows: described('Rows, side by side.', optional(field.count(100))),
    perRow: described('Fasteners in each row.', optional(field.count(1000))),
    a1: length('Spacing in a row.'),
    a2: length('Spacing between rows.'),
    ...distanceFields(),
    staggered: flag('The nails of a row are offset across the grain by d or more.'),
    hole: length('Diameter of the holes in the timber.'),
    circles: described('In place of rows: circles about one centre.', optional(field.list(circle, { max: 5 }))),
    points: described(
      'In place of rows: [x, z] of each fastener, x along the grain.',
      optional(field.list(point, { min: 2, max: 1000 })),
    ),
  });
}

function forcesField(): Field<ForceFields> {
  const force = (about: string): Field<number | undefined> => described(about, optional(quantity('force', 'any')));
  return object<ForceFields>({
    lateral: force('Across the fasteners, on the whole joint.'),
    axial: force('Along the fasteners; above zero pulls them out.'),
    shear: force('The greater shear force in the member beside the joint, for splitting.'),
    moment: described(
      'In the plane of the joint, about the centroid, anticlockwise.',
      optional(quantity('moment', 'any')),
    ),
    transverse: force('With a moment: the force a quarter turn anticlockwise of lateral.'),
    reversed: force('The greatest lateral force in the opposite direction.'),
  });
}

export function jointField(): Field<Joint> {
  const connector = object<ConnectorFields>({
    kind: field.choice(['split-ring', 'shear-plate', 'toothed-plate']),
    type: described(
      'Of a toothed plate: its type in EN 912.',
      optional(field.choice(Array.from({ length: 11 }, (_, index) => `C${index + 1}`))),
    ),
    dc: described('Diameter; the side of a square plate.', quantity('length')),
    he: described('Depth embedded in one member.', quantity('length')),
  });
  return object<Joint>({
    service: serviceField(),
    duration: described("The duration of the load, in the code's own terms.", optional(field.text('a load duration'))),
    fastener: fastenerField(),
    layers: described(
      'What the fastener passes through, from its head.',
      field.list(layerField(), { min: 2, max: 41 }),
    ),
    layout: described('Where the fasteners stand; one fastener if left out.', optional(layoutField())),
    connector: described('A connector on each bolt in each shear plane.', optional(connector)),
    forces: described('Design forces: factored, except under allowable-stress codes.', forcesField()),
    predrilled: flag('Nails or screws go into drilled holes.'),
    closeFit: flag('The holes in steel are less than 0.1 d oversize.'),
    endGrain: flag('The point of the fastener is in end grain.'),
    green: flag('The timber is unseasoned when the joint is made.'),
    temperature: described('Sustained temperature in service.', optional(quantity('temperature', 'any'))),
    fire: jointFireField(),
  });
}
