import { constant, given, tabulated, type Term, term } from '@timbercodes/calc';
import {
  type Burning,
  type Exposure,
  type Protection,
  requireStandardFire,
  warnOfIgnoredProtection,
} from '@timbercodes/elements/fire';
import type { Notch, Piece, State } from '@timbercodes/elements/member';
import { type Context, NotChecked, ratio, type Verdict } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { conditionsOf } from '../member/conditions.js';
import type { DesignValues } from '../member/design-values.js';
import { MemberResistance } from '../member/resistance.js';
import { shearCapacity } from '../member/shear.js';
import { woodOf } from '../member/wood.js';
import { inInches } from '../us-units.js';
import type { Variant } from '../variant.js';
import { penetration } from './char-depth.js';
import { fireValues } from './design-values.js';

const code = 'NDS chapter 16';
const longest = 120;

/** Chapter 3 on a charred piece. Its plies have burnt apart and buckle one by one; the limit on a notch is for the cold one. */
class CharredResistance extends MemberResistance {
  constructor(
    private readonly residual: Piece,
    state: State,
    private readonly means: DesignValues,
    context: Context,
  ) {
    super({ ...residual, plies: undefined }, state, means, context);
  }

  override shear(V: Term, notch?: Notch): Verdict {
    return notch
      ? ratio(V, shearCapacity(this.residual, this.means.shear(true), notch), 'NDS 3.4.3.2')
      : super.shear(V);
  }
}

/** The minutes by which one board of type X puts off the charring. */
function delayOf(protection: Protection | undefined, context: Context): Term | undefined {
  if (!protection) return undefined;
  const inches = inInches(protection.t);
  if (protection.kind !== 'gypsum-X' || inches < 0.495) {
    warnOfIgnoredProtection(protection, code, context);
    return undefined;
  }
  if (protection.inner !== undefined)
    context.assume('inner-board-ignored', 'Only the outer board is credited.', `${protection.path}.inner`);
  const [board, minutes] = inches < 0.62 ? ['1/2', 30] : ['5/8', 40];
  const about = { unit: 'min', label: 'time for which the board protects', unverified: true };
  return protection.failure !== undefined && protection.failure < minutes
    ? given('t_p', protection.failure, `${protection.path}.failure`, { unit: 'min', label: about.label })
    : tabulated('t_p', minutes, `AWC Technical Report 10, ${board} in type X board`, about);
}

function remarkOn(
  { material }: Piece,
  { time, charRate, lamination }: Exposure,
  { method }: Variant,
  context: Context,
): void {
  if (method === 'lrfd') context.assume('fire-unfactored', 'Fire is checked under the ASD loads, in LRFD too.', 'fire');
  if (charRate !== undefined)
    context.warn(
      'char-rate-ignored',
      `${code} fixes the rate at 1.5 in/h, so fire.charRate is not used.`,
      'fire.charRate',
    );
  if (lamination !== undefined) {
    const message =
      'All laminations are taken to run along the member. Those that run across it carry nothing: allow for them in the section.';
    context.warn('cross-laminations', message, 'fire.lamination');
  }
  if (material.kind === 'glulam') {
    const swapped =
      time > 60 ? 'two core laminations for tension laminations' : 'one core lamination for a tension lamination';
    context.assume('fire-rated-layup', `A glulam beam is made for the rating: it swaps ${swapped}.`, 'material');
  }
}

/** An exposed member in the standard fire, for up to two hours (NDS 16.2). */
export function burningMember(piece: Piece, exposure: Exposure, variant: Variant, context: Context): Burning {
  if (exposure.time > longest)
    throw new InputError('fire.time', `found ${exposure.time} min. ${code} covers up to ${longest} min.`);
  requireStandardFire(exposure, code, context);
  remarkOn(piece, exposure, variant, context);
  const wood = woodOf(piece);
  const conditions = conditionsOf(variant, { service: 'dry' }, context);
  const lamination =
    exposure.lamination === undefined
      ? undefined
      : given('h_lam', exposure.lamination, 'fire.lamination', { unit: 'mm' });
  const inJoints =
    exposure.decking &&
    constant('k_side', 0.33, 'the sides of butted decking', { clause: 'NDS 16.2.5', unverified: true });
  const faces = exposure.faces.map(({ face, protection }) => ({
    face,
    side: face === 'left' || face === 'right',
    delay: delayOf(protection, context),
  }));

  return {
    clause: 'NDS 16.2',
    at(time) {
      if (time.value > longest) throw new NotChecked(`${code} covers up to ${longest} min.`, 'fire.time');
      const depths = faces.map(({ face, side, delay }) => {
        const burning = delay
          ? term('t_char', { unit: 'min', label: 'time of charring' })`max(0, ${time} - ${delay})`
          : time;
        return [face, side ? penetration(burning, undefined, inJoints) : penetration(burning, lamination)] as const;
      });
      return {
        faces: Object.fromEntries(depths),
        design: (residual) => (state) =>
          new CharredResistance(residual, state, fireValues(wood, conditions, state), context),
      };
    },
  };
}
