import { field, type Field, materialField, type Quantity } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type FastenerFields, fastenersField } from '../built-up/fasteners.js';
import type { ColumnJoint } from '../built-up/rules.js';
import type { TimberFields } from '../built-up/timber.js';
import type { Combining } from '../loads/combinations.js';
import { checkLoad, combiningFields, type LoadSource, loadSourceFields } from '../loads/fields.js';
import { sectionField, serviceField } from '../member/fields.js';
import type { Section } from '../member/index.js';

export interface SpacedFields {
  readonly shafts: number;
  readonly gap: Quantity;
  readonly bay: Quantity;
  readonly joint: ColumnJoint;
  readonly packLength: Quantity;
  readonly capacity?: Quantity;
}

export interface LatticeFields {
  readonly pattern: 'V' | 'N';
  readonly centres: Quantity;
  readonly angle: Quantity;
  readonly eccentricity?: Quantity;
  readonly nails?: { readonly count: number; readonly slipModulus: Quantity };
  readonly capacity?: Quantity;
}

export interface JointedFields {
  readonly web: Section;
  readonly flanges: number;
  readonly fasteners: FastenerFields;
}

/** A pinned column of several like timbers, under axial load. It has one of `spaced`, `lattice` and `jointed`. */
export interface BuiltUpColumn extends TimberFields, Combining {
  readonly service: string;
  readonly height: Quantity;
  readonly length?: { readonly y?: Quantity };
  readonly spaced?: SpacedFields;
  readonly lattice?: LatticeFields;
  readonly jointed?: JointedFields;
  readonly loads: readonly (LoadSource & { readonly axial?: Quantity })[];
  readonly selfWeight?: boolean;
}

const { choice, described, number, object, optional, quantity } = field;

function spacedField(): Field<SpacedFields> {
  return object<SpacedFields>({
    shafts: number({ min: 2, max: 4, whole: true }),
    gap: described('Clear, between two shafts.', quantity('length')),
    bay: described('From centre to centre of the packs or gussets.', quantity('length')),
    joint: described(
      'Bolted packs have toothed-plate connectors.',
      choice(['glued packs', 'nailed packs', 'bolted packs', 'glued gussets', 'nailed gussets']),
    ),
    packLength: described('Of a pack or gusset, along the column.', quantity('length')),
    capacity: described(
      'Characteristic shear along the column that one pack, or pair of gussets, passes to a shaft.',
      optional(quantity('force')),
    ),
  });
}

function latticeField(): Field<LatticeFields> {
  const lattice = object<LatticeFields>({
    pattern: choice(['V', 'N']),
    centres: described('From centre to centre of the two flanges.', quantity('length')),
    angle: described('Between a diagonal and the flanges.', quantity('angle')),
    eccentricity: described('Of glued joints.', optional(quantity('length', 'nonNegative'))),
    nails: described(
      'Of nailed joints: how many at one end of a diagonal, and the slip modulus of each in service.',
      optional(
        object<NonNullable<LatticeFields['nails']>>({
          count: number({ min: 4, max: 200, whole: true }),
          slipModulus: quantity('stiffness'),
        }),
      ),
    ),
    capacity: described('Characteristic force that one diagonal and its joints carry.', optional(quantity('force'))),
  });
  return field.refined(lattice, (one) => {
    if ((one.nails === undefined) === (one.eccentricity === undefined))
      throw new InputError('', 'needs either nails, or the eccentricity of glued joints. Give one of them.');
    if (one.angle < Math.PI / 12 || one.angle > (5.001 * Math.PI) / 12)
      throw new InputError('angle', 'is no angle for a diagonal. Give from 15 to 75 deg.');
    return one;
  });
}

export function builtUpColumnField(): Field<BuiltUpColumn> {
  const load = object<BuiltUpColumn['loads'][number]>({
    ...loadSourceFields(),
    axial: described('A force on the top; above zero it presses down.', optional(quantity('force', 'any'))),
  });
  const jointed = object<JointedFields>({
    web: described('Its thickness b, and its depth h between the flanges.', sectionField()),
    flanges: described('1 for a T, 2 for an I.', field.count(2)),
    fasteners: fastenersField('Those that join each flange to the web.'),
  });
  const column = object<BuiltUpColumn>({
    material: materialField(),
    section: described('Of one shaft or flange. They stand apart in the direction of b.', sectionField()),
    service: serviceField(),
    height: described('Between the pinned ends.', quantity('length')),
    length: optional(
      object<{ y?: Quantity }>({
        y: described(
          'For buckling across h, where the parts act singly; the height if left out.',
          optional(quantity('length')),
        ),
      }),
    ),
    spaced: described('Shafts with packs or gussets between them.', optional(spacedField())),
    lattice: described('Two flanges with lacing.', optional(latticeField())),
    jointed: described('Flanges that are fixed to a web all along.', optional(jointed)),
    loads: described(
      'Unfactored loads, on the centre of the top.',
      field.list(
        field.refined(load, (one) => checkLoad(one, ['axial', 'reaction'])),
        { max: 200 },
      ),
    ),
    ...combiningFields(),
    selfWeight: described('That of the shafts is added to dead unless false.', optional(field.flag())),
  });
  return field.refined(column, (one) => {
    const [form, second] = (['spaced', 'lattice', 'jointed'] as const).filter((key) => one[key]);
    if (!form) throw new InputError('spaced', 'is missing. Give one of spaced, lattice and jointed.');
    if (second) throw new InputError(second, `cannot stand beside ${form}. Give one of them.`);
    return one;
  });
}
