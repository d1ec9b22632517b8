import { field, type Field, type Shape } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type Assembly, type Cladding, claddingKinds, type Compartment, type Fire, type JointFire } from './fire.js';

const { choice, described, number, object, optional, quantity, refined } = field;

const longestFire = 360;

/** The time for which an element must stand. */
export function fireTimeField(): Field<number> {
  const time = refined(quantity('time'), (minutes) => {
    if (minutes <= longestFire) return minutes;
    throw new InputError('', `found ${minutes} min. Give at most ${longestFire} min.`);
  });
  return described('The fire resistance that is required, such as 60 min.', time);
}

function claddingField(): Field<Cladding> {
  return object<Cladding>({
    kind: choice(claddingKinds),
    t: described('Thickness of the only or the outer layer.', quantity('length')),
    inner: described('Thickness of a second layer of the same kind, beneath it.', optional(quantity('length'))),
    joints: described(
      'Of gypsum: filled (default), or open with gaps over 2 mm.',
      optional(choice(['filled', 'open'])),
    ),
    failure: described('When it falls off, from tests; as charring starts if left out.', optional(quantity('time'))),
    density: described('Of a wood panel (450 kg/m3 if left out) or of rock fibre.', optional(quantity('density'))),
    fixingLength: described('Length of its nails or screws.', optional(quantity('length'))),
  });
}

const loadRatioField = (): Field<number | undefined> =>
  described(
    'The forces are those of the cold design, and this share of them acts in the fire.',
    optional(number({ above: 0, max: 1 })),
  );

// Each field, and those that it leaves no room for.
const exclusions: readonly (readonly [keyof Fire, readonly (keyof Fire)[]])[] = [
  ['faces', ['sides', 'protection']],
  ['assembly', ['sides', 'faces', 'method', 'parametric', 'decking', 'lamination']],
  ['parametric', ['method']],
  ['decking', ['sides', 'faces']],
];

function consistent(fire: Fire): Fire {
  for (const [key, others] of exclusions) {
    const clash = fire[key] === undefined ? undefined : others.find((other) => fire[other] !== undefined);
    if (clash) throw new InputError(clash, `does not go with ${key}. Leave one of them out.`);
  }
  if (fire.faces && Object.values(fire.faces).every((face) => face === undefined)) {
    throw new InputError('faces', 'names no face. Give any of bottom, top, left and right.');
  }
  if (fire.assembly && !fire.protection) {
    throw new InputError(
      'protection',
      'is missing. Give the lining of the wall or floor, such as { kind: gypsum-A, t: 12.5 mm }.',
    );
  }
  if (fire.assembly?.bothSides && fire.assembly.kind === 'floor') {
    throw new InputError('assembly.bothSides', 'is for walls. A floor is heated from below.');
  }
  if (fire.method === 'advanced' && fire.charRate !== undefined) {
    throw new InputError(
      'charRate',
      'does not go with the advanced method, which finds the char line itself. Leave it out.',
    );
  }
  return fire;
}

function sharedFields(): Shape<Omit<Fire, 'loadRatio'>> {
  const face = (): Field<'bare' | Cladding | undefined> => optional(field.either(choice(['bare']), claddingField()));
  const compartment = object<Compartment>({
    openingFactor: described('A_v sqrt(h_eq) / A_t, in m^0.5.', number({ above: 0, max: 1 })),
    thermalAbsorptivity: described(
      'sqrt(rho c lambda) of the linings, in J/(m2 s^0.5 K).',
      number({ min: 100, max: 2200 }),
    ),
    fireLoad: described('Design fire load per area of the whole enclosure.', quantity('fireLoad')),
  });
  const assembly = object<Assembly>({
    kind: choice(['wall', 'floor']),
    cavity: described('What fills the space between the members.', choice(['rock-fibre', 'glass-fibre', 'void'])),
    bothSides: described('A wall with fire on both sides.', optional(field.flag())),
    jointOverMember: described('A joint of the only or outer board lies over the member.', optional(field.flag())),
    channel: described('Thickness of the steel channels that carry the boards.', optional(quantity('length'))),
  });
  return {
    time: fireTimeField(),
    sides: described(
      '4 (default): all round. 3: not the top. 2: left and right. 1: the soffit of a slab.',
      optional(field.count(4)),
    ),
    protection: described('The cladding of every heated face.', optional(claddingField())),
    faces: described(
      'In place of sides and protection: each heated face, bare or with its cladding.',
      optional(object<NonNullable<Fire['faces']>>({ bottom: face(), top: face(), left: face(), right: face() })),
    ),
    method: described(
      'Under Eurocode 5; reduced-section if left out.',
      optional(choice(['reduced-section', 'reduced-properties', 'advanced'])),
    ),
    charRate: described("A charring rate in place of the code's, such as 0.7 mm/min.", optional(quantity('rate'))),
    parametric: described('A compartment fire in place of the standard fire.', optional(compartment)),
    assembly: described('The timber-frame wall or floor in which the member stands.', optional(assembly)),
    decking: described(
      'The member is a plank of a deck, with tongued or butted edges.',
      optional(choice(['tongued', 'butted'])),
    ),
    lamination: described('Thickness of laminations that fall off as they char through.', optional(quantity('length'))),
  };
}

/** The `fire` field of an element with unfactored loads. */
export function fireField(): Field<Fire | undefined> {
  const fire = refined(object<Omit<Fire, 'loadRatio'>>(sharedFields()), consistent);
  return described("A fire to outlast, under the code's combination for fire, beside the cold checks.", optional(fire));
}

/** The `fire` field of a member whose forces are known. */
export function memberFireField(): Field<Fire | undefined> {
  const fire = refined(object<Fire>({ ...sharedFields(), loadRatio: loadRatioField() }), consistent);
  return described('A fire to outlast. Without loadRatio the forces are those that act in it.', optional(fire));
}

/** The `fire` field of a joint. */
export function jointFireField(): Field<JointFire | undefined> {
  const fields = object<JointFire>({
    time: fireTimeField(),
    method: described(
      'reduced-load (default), or simplified for a joint under its cold forces.',
      optional(choice(['reduced-load', 'simplified'])),
    ),
    protection: described('A cladding over the whole joint.', optional(claddingField())),
    extraTimber: described(
      'For simplified: timber beyond the cold design, in thickness, width and distances.',
      optional(quantity('length')),
    ),
    cover: described(
      'Of screws under axial load: the least timber between a screw and the fire.',
      optional(quantity('length')),
    ),
    crossCover: described('The same at right angles to cover; equal to it if left out.', optional(quantity('length'))),
    loadRatio: loadRatioField(),
  });
  const fire = refined(fields, (read) => {
    const stray =
      read.method === 'simplified' ? (['loadRatio', 'cover', 'crossCover'] as const) : (['extraTimber'] as const);
    const clash = stray.find((key) => read[key] !== undefined);
    if (clash)
      throw new InputError(clash, `does not go with the ${read.method ?? 'reduced-load'} method. Leave it out.`);
    if (read.crossCover !== undefined && read.crossCover < (read.cover ?? 0)) {
      throw new InputError('crossCover', 'is less than cover. Give the lesser of the two as cover.');
    }
    return read;
  });
  return described('A fire to outlast. Without loadRatio the forces are those that act in it.', optional(fire));
}
