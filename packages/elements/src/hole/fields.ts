import { field, type Field, type Quantity } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';

/** Rods or fully threaded screws through the whole depth, in one row across the breadth on each side of a hole. */
export interface HoleReinforcement {
  readonly kind: 'glued-rod' | 'screw';
  readonly d: Quantity;
  readonly count?: number;
  readonly fy?: Quantity;
  readonly withdrawal?: Quantity;
  readonly tensileCapacity?: Quantity;
}

/** A hole through the breadth of a beam: round (`diameter`) or rectangular (`height` and `length`). */
export interface HoleFields {
  readonly at: Quantity;
  readonly diameter?: Quantity;
  readonly height?: Quantity;
  readonly length?: Quantity;
  readonly above?: Quantity;
  readonly reinforcement?: HoleReinforcement;
}

const { described, object, optional, quantity, refined } = field;

function checkReinforcement(steel: HoleReinforcement): HoleReinforcement {
  for (const key of ['fy', 'withdrawal', 'tensileCapacity'] as const) {
    const needed = (key === 'fy') === (steel.kind === 'glued-rod');
    if (needed && steel[key] === undefined) throw new InputError(key, `is missing, and a ${steel.kind} needs it.`);
    if (!needed && steel[key] !== undefined)
      throw new InputError(key, `has no meaning for a ${steel.kind}. Leave it out.`);
  }
  return steel;
}

function checkHole(hole: HoleFields): HoleFields {
  for (const key of ['height', 'length'] as const) {
    if ((hole.diameter === undefined) !== (hole[key] === undefined)) continue;
    const fault = hole.diameter === undefined ? 'is missing' : 'cannot stand beside diameter';
    throw new InputError(key, `${fault}. Give diameter for a round hole, or height and length for a rectangular one.`);
  }
  return hole;
}

export function holesField(): Field<readonly HoleFields[] | undefined> {
  const size = (about: string): Field<number | undefined> => described(about, optional(quantity('length')));
  const reinforcement = object<HoleReinforcement>({
    kind: field.choice(['glued-rod', 'screw']),
    d: described('Outer diameter.', quantity('length')),
    count: described('Side by side, on each side of the hole; 1 if left out.', optional(field.count(10))),
    fy: described('Of a glued rod: its yield strength.', optional(quantity('stress'))),
    withdrawal: described('Of a screw: its characteristic withdrawal parameter.', optional(quantity('stress'))),
    tensileCapacity: described('Of a screw: characteristic.', optional(quantity('force'))),
  });
  const hole = object<HoleFields>({
    at: described("The place of its centre, from the beam's left end.", quantity('length')),
    diameter: size('Of a round hole.'),
    height: size('Of a rectangular hole.'),
    length: size('Of a rectangular hole, along the beam.'),
    above: size('The timber above it; the hole is at half the depth if left out.'),
    reinforcement: described(
      'Rods or screws on each side of it.',
      optional(refined(reinforcement, checkReinforcement)),
    ),
  });
  return described('Holes through the breadth.', optional(field.list(refined(hole, checkHole), { min: 0, max: 50 })));
}
