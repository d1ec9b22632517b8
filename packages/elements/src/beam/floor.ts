import { analysed, constant, given, sum, type Term, term } from '@timbercodes/calc';
import { type Context, field, type Field, NotChecked, type Outcome, type Quantity } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { coversAll } from '../loads/placing.js';
import { unfactored } from '../loads/reactions.js';
import { givenLength, warnIfImplausible } from '../member/index.js';
import type { LoadedBeam } from './loaded-beam.js';
import { beams, type Floor } from './rules.js';

/** The floor of which a beam is one joist. */
export interface FloorFields {
  readonly width: Quantity;
  readonly deck: { readonly t: Quantity; readonly E: Quantity };
  readonly mass?: Quantity;
  readonly strutting?: boolean;
}

const { described, object, optional, quantity } = field;

export function floorField(): Field<FloorFields | undefined> {
  const floor = object<FloorFields>({
    width: described('Across the joists.', quantity('length')),
    deck: described(
      'Its thickness, and its mean modulus in bending across the joists.',
      object<FloorFields['deck']>({ t: quantity('length'), E: quantity('stress') }),
    ),
    mass: described('Per area, of the floor alone; from the dead loads if left out.', optional(quantity('areaMass'))),
    strutting: described('Whether rows of strutting or blocking join the joists.', optional(field.flag())),
  });
  return described('The floor that the beam is a joist of, for the check of vibration.', optional(floor));
}

const ofMass = { unit: 'kg/m2', label: 'mass of the floor' };
const ofLoad = { unit: 'N/mm', label: 'dead load' };
const ofStiffness = (way: string) => ({ unit: 'N*mm2/mm', label: `bending stiffness ${way} the joists, per width` });

function massOf({ actions, cases, layout, response }: LoadedBeam, spacing: Term, context: Context): Term {
  const dead = actions.filter(({ loadCase }) => loadCase.type === 'dead');
  const permanent = cases.filter(({ type }) => type === 'dead').flatMap(unfactored);
  const total = (): number => layout.supports.reduce((all, one) => all + response.reaction(permanent, one, 1).size, 0);
  const load = dead.every((one) => coversAll(one.load, layout.length))
    ? sum(
        'q_G',
        dead.map(({ size }) => size),
        ofLoad,
      )
    : analysed('q_G', total() / layout.length, 'all dead load, spread evenly', ofLoad);
  if (!(load.value > 0))
    throw new InputError('floor.mass', 'is missing, and the beam has no dead load. Give one of them.');
  context.assume(
    'floor-mass',
    'The mass of the floor is that of all dead load. If that holds partitions, give floor.mass.',
    'floor.mass',
  );
  const perArea = term('p_G', { unit: 'N/mm2' })`${load} / ${spacing}`;
  const perSquareMetre = term('p_G_m', { unit: 'N/m2', conversion: true })`${perArea} * 1000000`;
  return term('m', ofMass)`${perSquareMetre} / ${constant('g', 9.81, 'acceleration of gravity', { unit: 'N/kg' })}`;
}

function floorOf(loaded: LoadedBeam, fields: FloorFields, thinWebbed: boolean, context: Context): Floor {
  const { layout, piece, stiffness } = loaded;
  const { spacing } = piece;
  if (!spacing)
    throw new InputError('spacing', 'is missing, and a floor needs it. Give the distance between the joists.');
  if (fields.width < spacing.value)
    throw new InputError('floor.width', 'is less than the spacing. Give the width of the whole floor.');
  if (layout.slope || layout.segments.some(({ overhang }) => overhang))
    throw new NotChecked('The rule for vibration covers neither a slope nor an overhang.', 'floor');
  warnIfImplausible(fields.deck.t, [8, 200], 'mm', 'floor.deck.t', context);
  warnIfImplausible(fields.deck.E, [500, 50_000], 'MPa', 'floor.deck.E', context);
  warnIfImplausible(fields.mass, [10, 1000], 'kg/m2', 'floor.mass', context);
  const EI = term('EI', { unit: 'N*mm2', label: 'bending stiffness of a joist' })`${stiffness.E} * ${stiffness.I}`;
  const [t, E] = [
    givenLength('t', fields.deck.t, 'floor.deck.t'),
    given('E_deck', fields.deck.E, 'floor.deck.E', { unit: 'MPa' }),
  ];
  const along = term('EI_l', ofStiffness('along'))`${EI} / ${spacing}`;
  const across = term('EI_b', ofStiffness('across'))`${E} * ${t}^3 / 12`;
  if (across.value >= along.value)
    throw new NotChecked(
      'The deck is stiffer than the joists, where the rule for vibration does not hold.',
      'floor.deck',
    );
  const last = layout.segments.length - 1;
  return {
    spans: layout.segments.map(({ name, length }, index) => ({
      name,
      length,
      continuity: last === 0 ? 'simple' : index === 0 || index === last ? 'end' : 'inner',
    })),
    width: givenLength('B', fields.width, 'floor.width'),
    mass: fields.mass === undefined ? massOf(loaded, spacing, context) : given('m', fields.mass, 'floor.mass', ofMass),
    spacing,
    EI,
    along,
    across,
    strutting: fields.strutting ?? false,
    thinWebbed,
  };
}

/** The check `vibration`, where the job describes a floor and the code has a rule. */
export function vibrationChecks(loaded: LoadedBeam, context: Context, thinWebbed = false): Outcome[] {
  const { floor } = loaded.beam;
  const { vibration } = context.rules(beams);
  if (!floor) {
    if (typeof vibration === 'function' && loaded.cases.some(({ type }) => type === 'floor'))
      context.assume(
        'no-floor',
        'No floor is described, so vibration is not checked. It often governs joists.',
        'floor',
      );
    return [];
  }
  if (vibration === 'not required') {
    context.assume('floor-unused', 'The floor has no effect: this code asks for no check of vibration.', 'floor');
    return [];
  }
  const outcome = context.attempt('vibration', () => {
    if (!vibration) throw new NotChecked(`${context.profile.id} has no rule for vibration here.`, 'floor');
    return { id: 'vibration', ...vibration(floorOf(loaded, floor, thinWebbed, context), context) };
  });
  return outcome ? [outcome] : [];
}
