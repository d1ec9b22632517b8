import { given, type Term } from '@timbercodes/calc';
import { nailPlateBearing } from '@timbercodes/members/bearing';
import {
  type Context,
  field,
  type Field,
  type Outcome,
  type Quantity,
  type Subject,
  type Verdict,
} from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { fullWidth, givenLength } from './piece.js';
import type { Contact, Piece, Resistance, State } from './rules.js';

/** Like nail plates on both faces over a support. */
export interface BearingPlateFields {
  readonly length: Quantity;
  readonly capacity: Quantity;
  readonly edgeDistance: Quantity;
  readonly tolerance?: Quantity;
  readonly extension?: Quantity;
}

export interface BearingFields {
  readonly force: Quantity;
  readonly length: Quantity;
  readonly end?: Quantity;
  readonly angle?: Quantity;
  readonly plates?: BearingPlateFields;
}

/** What a code supplies for a force at under 90° to the grain, on a face that is square to the force. */
export interface AngledBearingRules {
  bearing(force: Term, angle: Term, contact: Contact, piece: Piece, state: State, context: Context): Verdict;
}

/** What a code supplies for a bearing with nail plates. `timber` is its verdict without them; `plates` is characteristic. */
export interface PlatedBearingRules {
  bearing(timber: Verdict, plates: Term, piece: Piece, state: State, context: Context): Verdict;
}

export const angledBearings: Subject<AngledBearingRules> = { name: 'compression at an angle to the grain' };
export const platedBearings: Subject<PlatedBearingRules> = { name: 'bearings reinforced with nail plates' };

const { described, object, optional, quantity } = field;
const square = Math.PI / 2;
const isAngled = (angle: number | undefined): angle is number => angle !== undefined && angle < square - 1e-9;

function checkBearing(bearing: BearingFields): BearingFields {
  const { angle, plates, length } = bearing;
  if ((angle ?? 0) > square + 1e-3)
    throw new InputError('angle', 'is over 90 deg. Give from 0 (along the grain) to 90 deg.');
  if (!plates) return bearing;
  if (isAngled(angle))
    throw new InputError('plates', 'reinforce a bearing square to the grain only. Leave out plates or angle.');
  if (plates.length > length + 1e-6)
    throw new InputError('plates.length', 'is longer than the bearing. Give the part that lies over the support.');
  if (plates.edgeDistance < 3 || plates.edgeDistance > 10)
    throw new InputError('plates.edgeDistance', 'is outside the range that was tested. Give from 3 to 10 mm.');
  if ((plates.tolerance === undefined) === (plates.extension === undefined))
    throw new InputError(
      'plates',
      'needs tolerance (at an end support) or extension (at an inner one). Give one of the two.',
    );
  if ((plates.tolerance ?? 0) >= plates.length)
    throw new InputError('plates.tolerance', 'leaves nothing of the plate. Give less than its length.');
  return bearing;
}

export function bearingField(): Field<BearingFields> {
  const margin = optional(quantity('length', 'nonNegative'));
  const plates = object<BearingPlateFields>({
    length: described('Of one plate, over the support.', quantity('length')),
    capacity: described(
      'Characteristic, per length of one plate, from tests on this kind of support.',
      quantity('lineLoad'),
    ),
    edgeDistance: described("From the plate's lower edge to the timber's: 3 to 10 mm.", quantity('length')),
    tolerance: described('At an end support: in placing the plate; 0 mm if it covers the whole support.', margin),
    extension: described('At an inner support: the length gained, from the same tests.', margin),
  });
  const bearing = object<BearingFields>({
    force: described('Design force on the contact.', quantity('force', 'nonNegative')),
    length: described('Length of the contact.', quantity('length')),
    end: described('Timber beyond the contact; 0 if left out.', margin),
    angle: described(
      'Between the force and the grain; 90 deg if left out.',
      optional(quantity('angle', 'nonNegative')),
    ),
    plates: described('Nail plates on both faces that reinforce the bearing.', optional(plates)),
  });
  return field.refined(bearing, checkBearing);
}

function plateCapacity({ length, capacity, tolerance, extension = 0 }: BearingPlateFields, context: Context): Term {
  const message =
    'The plates are alike on both faces, with their main direction along or square to the grain. Two above each other are under 10 mm apart, and the lower is at least 0.4 of the depth high.';
  context.assume('bearing-plates', message, 'bearing.plates');
  return nailPlateBearing({
    length: givenLength('l_p', length, 'bearing.plates.length'),
    capacity: given('p', capacity, 'bearing.plates.capacity', { unit: 'N/mm' }),
    ...(tolerance === undefined
      ? { extension: givenLength('delta_l', extension, 'bearing.plates.extension') }
      : { tolerance: givenLength('c', tolerance, 'bearing.plates.tolerance') }),
  });
}

export function bearingCheck(
  bearing: BearingFields,
  piece: Piece,
  state: State,
  resistance: Resistance,
  context: Context,
): Outcome | undefined {
  const { angle, plates } = bearing;
  const force = given('F', bearing.force, 'bearing.force', { unit: 'N', label: 'bearing force' });
  const contact = {
    length: givenLength('l_b', bearing.length, 'bearing.length'),
    width: fullWidth(piece),
    end: givenLength('a', bearing.end, 'bearing.end'),
  };
  function verdict(): Verdict {
    if (isAngled(angle)) {
      const alpha = given('alpha', angle, 'bearing.angle', { unit: 'rad', label: 'angle of the force to the grain' });
      return context.rules(angledBearings).bearing(force, alpha, contact, piece, state, context);
    }
    if (!plates) return resistance.bearing(force, contact);
    const rules = context.rules(platedBearings);
    return rules.bearing(resistance.bearing(force, contact), plateCapacity(plates, context), piece, state, context);
  }
  return context.attempt('bearing', () => ({ id: 'bearing', ...verdict() }));
}
