import { type Term, term } from '@timbercodes/calc';
import { fullWidth, materialValue, type Notch, type State } from '@timbercodes/elements/member';
import { rectangleArea, sectionModulus } from '@timbercodes/members';
import { limited, NotChecked, ratio, type Verdict } from '@timbercodes/profile';
import { formatQuantity, InputError } from '@timbercodes/units';
import { notchFactor } from '../factors/notch.js';
import { speciesStrength } from '../species.js';
import { bendingCapacity } from './bending.js';
import type { Design } from './design.js';

export const shearClause = 'AS 1720.1 3.2.5';
const notchClause = 'AS 1720.1 E9';
const ofCapacity = { unit: 'N', label: 'design capacity in shear', clause: shearClause };
const ofNotch = { unit: 'N', label: 'shear force that splits the notch', clause: notchClause, unverified: true };
const ofLever = { label: 'share of the notch stress that is due to shear', role: 'geometry' } as const;

/** Vd of an area. */
export function shearCapacity({ piece, phi, k4Along, k6 }: Design, k1: Term, area: Term): Term {
  return term(
    'V_d',
    ofCapacity,
  )`${phi} * ${k1} * ${k4Along} * ${k6} * ${materialValue(piece.material, 'fv')} * 2 / 3 * ${area}`;
}

/** 6 M / (b dn²) + 6 V / (b dn) ≤ phi g40 k1 k4 k6 k12 f'sj, solved for V with M = V x. */
function splittingCapacity(design: Design, notch: Notch, k1: Term, k12: Term, area: Term): Term {
  const { piece, timber, context, phi, k4Along, k6 } = design;
  if (!notch.x)
    throw new NotChecked(
      'The notch needs the moment at its corner. Give notch.x, from the reaction to the corner.',
      'notch.x',
    );
  const fsj = speciesStrength(timber, 'fsj', context);
  context.warn(
    'unverified-notch',
    'The rule for notches is unverified. Check it against AS 1720.1 Appendix E9.',
    'notch',
  );
  const g40 = notchFactor(piece.h, notch.depth, notch.slope);
  const share = term('k_x', ofLever)`1 / (1 + ${notch.x} / ${notch.remaining})`;
  return term(
    'V_d_notch',
    ofNotch,
  )`${phi} * ${g40} * ${k1} * ${k4Along} * ${k6} * ${k12} * ${fsj} * ${share} * ${area} / 6`;
}

/** The check of a notched end for any shear force: the net section, and the corner where the notch opens. */
export function notchedShear(design: Design, state: State, notch: Notch, k1: Term, k12: Term): (V: Term) => Verdict {
  const { piece, context } = design;
  if (notch.depth.value > (piece.h.value / 2) * (1 + 1e-9)) {
    const [cut, most] = [notch.depth.value, piece.h.value / 2].map((depth) =>
      formatQuantity(depth, 'mm', context.profile.units),
    );
    throw new InputError(
      'notch.depth',
      `found ${cut}. AS 1720.1 covers notches of up to half the depth: give at most ${most}.`,
    );
  }
  const width = fullWidth(piece);
  const area = rectangleArea(width, notch.remaining).named('A_n');
  const net = shearCapacity(design, k1, area);
  const corner = notch.face === 'supported' ? splittingCapacity(design, notch, k1, k12, area) : undefined;
  const capacity = corner
    ? term('V_d_min', { unit: 'N', label: 'design capacity at the notch' })`min(${net}, ${corner})`
    : net;
  const clause = corner && corner.value < net.value ? notchClause : shearClause;
  const { x } = notch;
  if (!x || !piece.material.values.fm) return (V) => ratio(V, capacity, clause);
  const moment = bendingCapacity(design, state, 'y', k1, k12, sectionModulus(width, notch.remaining, undefined, 'W_n'));
  return (V) => {
    const bending = term('eta_net', { label: 'bending of the net section' })`${V} * ${x} / ${moment}`;
    return limited(ratio(V, capacity, clause), bending, 'The section that the notch leaves fails in bending.');
  };
}
