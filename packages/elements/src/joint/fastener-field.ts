import type { SteelGrade } from '@timbercodes/connections';
import { field, type Field, type Parsed, type Quantity } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { FastenerData, FastenerKind } from './parts.js';
import { type NamedSize, readGrade, readSize, readTradeName } from './trade-names.js';

type Flags = 'stainless' | 'hardened';

/** A fastener as a job describes it. */
export type FastenerFields = Pick<FastenerData, Flags> & {
  readonly [Key in Exclude<keyof FastenerData, Flags | 'fy'>]?: Quantity;
} & {
  readonly kind?: FastenerKind | 'coach-screw';
  readonly d?: Parsed<NamedSize, string>;
  readonly size?: Parsed<NamedSize, string>;
  readonly grade?: Parsed<SteelGrade, string | number>;
  readonly length?: Quantity;
  readonly shank?: 'smooth' | 'square' | 'ringed';
  readonly axisAngle?: Quantity;
  readonly inclination?: Quantity;
  readonly crossed?: boolean;
};

const { described, optional, quantity } = field;

const textual =
  <T>(read: (typed: string) => T) =>
  (raw: unknown): T | undefined =>
    typeof raw === 'string' || typeof raw === 'number' ? read(String(raw)) : undefined;

export function sizeField(): Field<NamedSize> {
  return field.scalar(
    'a diameter with its unit, or a size such as M12, 16d common or "#10"',
    { type: 'string' },
    textual(readSize),
  );
}

export function gradeField(): Field<SteelGrade> {
  return field.scalar('a grade of steel, such as 4.6, 8.8 or S235', { type: ['string', 'number'] }, textual(readGrade));
}

/** An angle from 0 to 90 degrees. */
export function acuteAngleField(sign: 'positive' | 'nonNegative'): Field<number> {
  return field.refined(quantity('angle', sign), (angle) => {
    if (angle <= Math.PI / 2 + 1e-9) return angle;
    throw new InputError('', `found ${+((angle * 180) / Math.PI).toFixed(1)} deg. Give an angle up to 90 deg.`);
  });
}

export function fastenerField(): Field<FastenerFields> {
  const value = (dimension: Parameters<typeof quantity>[0], about: string): Field<number | undefined> =>
    described(about, optional(quantity(dimension)));
  const flag = (about: string): Field<boolean | undefined> => described(about, optional(field.flag()));
  const named = field.scalar<FastenerFields>(
    'a trade name, such as "M12 4.6", "1/2 in bolt", 16d common or "#10"',
    { type: 'string' },
    (raw) => (typeof raw === 'string' ? readTradeName(raw) : undefined),
  );
  const itemised = field.object<FastenerFields>({
    kind: optional(field.choice(['nail', 'staple', 'screw', 'lag-screw', 'coach-screw', 'bolt', 'dowel'])),
    d: described('Nominal (outer) diameter, or a trade size.', optional(sizeField())),
    size: described('A trade size in place of d: M12, 16d common, "#10".', optional(sizeField())),
    grade: described('Grade of the steel in place of fu: 4.6, 8.8, S235.', optional(gradeField())),
    fu: value('stress', 'Tensile strength.'),
    fyb: value('stress', 'Yield strength in bending.'),
    length: value('length', 'Length under the head. The layers may not add up to more.'),
    shank: described('Of a nail; smooth (round) if left out.', optional(field.choice(['smooth', 'square', 'ringed']))),
    d1: value('length', 'Diameter at the root of the thread.'),
    dEffective: value('length', 'Effective diameter of a screw in shear.'),
    thread: value('length', 'Threaded length in the last layer.'),
    threadHead: described(
      'Threaded length of a screw in the first layer.',
      optional(quantity('length', 'nonNegative')),
    ),
    head: value('length', 'Diameter of the head.'),
    washer: value('length', 'Outer diameter of the washers, on every outer face of timber.'),
    crownAngle: described("Between a staple's crown and the grain.", optional(acuteAngleField('nonNegative'))),
    axisAngle: described("Between a screw's axis and the grain.", optional(acuteAngleField('nonNegative'))),
    inclination: described(
      'Between the shear plane and screws that the lateral force stretches.',
      optional(acuteAngleField('positive')),
    ),
    crossed: flag('The inclined screws stand in crossed pairs.'),
    stainless: flag('A nail of stainless steel.'),
    hardened: flag('A nail of hardened steel.'),
    My: value('moment', 'Declared yield moment.'),
    fax: value('stress', 'Declared withdrawal parameter.'),
    fhead: value('stress', 'Declared head pull-through parameter.'),
    densityRef: value('density', "The density for which a screw's fax and fhead are declared."),
    ftens: value('force', 'Declared tensile capacity.'),
    Fax: value('force', 'Declared axial capacity of one fastener in this joint.'),
    Fbuckling: value('force', 'Declared capacity of a screw against buckling in the timber.'),
  });
  return described('A trade name, or a map with kind and d.', field.either(named, itemised));
}
