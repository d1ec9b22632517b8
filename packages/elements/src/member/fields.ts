import {
  field,
  type Field,
  materialField,
  type NamedMaterial,
  type Parsed,
  type Quantity,
  type Shape,
} from '@timbercodes/profile';
import { parseSection } from '@timbercodes/units';

/** One ply, in mm. */
export interface Rectangle {
  readonly b: number;
  readonly h: number;
  /** The US nominal size in inches, where it was given as one. */
  readonly nominal?: readonly [number, number];
}

/** `45x220 mm`, a US nominal size such as `2x10`, or `{ b, h }`. */
export type Section = Parsed<Rectangle, string | { readonly b: string; readonly h: string }>;

/** The fields of every element that is made of one straight rectangular member. */
export interface PieceFields {
  readonly material: NamedMaterial;
  readonly section: Section;
  readonly service: string;
  readonly plies?: number;
  readonly plyFastening?: 'nailed' | 'bolted';
  readonly netArea?: Quantity;
  readonly loadSharing?: boolean;
  readonly spacing?: Quantity;
  readonly temperature?: Quantity;
  readonly green?: boolean;
}

export interface NotchFields {
  readonly depth: Quantity;
  readonly face?: 'supported' | 'opposite';
  readonly x?: Quantity;
  readonly slope?: number;
  readonly length?: Quantity;
}

const { described, optional, quantity } = field;

export function sectionField(): Field<Section> {
  const written = field.scalar('a size such as "45x220 mm" or 2x10', { type: 'string' }, (raw) =>
    typeof raw === 'string' ? parseSection(raw) : undefined,
  );
  const sides = field.object<Pick<Rectangle, 'b' | 'h'>>({ b: quantity('length'), h: quantity('length') });
  return described(
    'Breadth and depth of one ply: "45x220 mm", a nominal size such as 2x10, or { b, h }.',
    field.either(written, sides),
  );
}

export function serviceField(): Field<string> {
  const service = field.text("dry, humid, wet, or the code's own term", ['dry', 'humid', 'wet']);
  return described("The climate in service: dry, humid, wet, or the code's own term.", service);
}

export function pieceFields(): Shape<PieceFields> {
  return {
    material: materialField(),
    section: sectionField(),
    service: serviceField(),
    plies: described('Like pieces side by side.', optional(field.count(20))),
    plyFastening: described(
      'How the plies are joined; nailed if left out.',
      optional(field.choice(['nailed', 'bolted'])),
    ),
    netArea: described('Area of the whole member at its holes, for tension.', optional(quantity('area'))),
    loadSharing: described('One of several like members under a deck that spreads the load.', optional(field.flag())),
    spacing: described('Distance to the neighbouring members, centre to centre.', optional(quantity('length'))),
    temperature: described('Sustained temperature in service.', optional(quantity('temperature', 'any'))),
    green: described('Unseasoned when installed.', optional(field.flag())),
  };
}

export function notchField(): Field<NotchFields> {
  const notch = field.object<NotchFields>({
    depth: described('What is cut away.', quantity('length')),
    face: described('The face that is cut; supported if left out.', optional(field.choice(['supported', 'opposite']))),
    x: described('From the reaction to the corner of the notch.', optional(quantity('length', 'nonNegative'))),
    slope: described('Run over rise of the cut; 0 (square) if left out.', optional(field.number({ min: 0, max: 100 }))),
    length: described("Its reach past the support's inner edge.", optional(quantity('length', 'nonNegative'))),
  });
  return described('A notch at the support.', notch);
}

export function lateralRestraintField(): Field<Quantity | 'continuous'> {
  const restraint = field.either(field.choice(['continuous']), quantity('length'));
  return described('continuous, or the distance between restraints against lateral buckling.', restraint);
}
