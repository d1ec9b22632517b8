import { type Term, term } from '@timbercodes/calc';
import { fullWidth, type Notch } from '@timbercodes/elements/member';
import { formatQuantity, InputError } from '@timbercodes/units';
import { notchFactor } from '../factors/support.js';
import type { Design } from './design.js';

const ofCapacity = { unit: 'N', label: 'shear capacity' };
const ofRun = { unit: 'mm', label: 'length of the sloping cut (reconstructed: the figure is lost)' };

/** The capacity in shear, with no allowance for cracks. */
export function shearCapacity({ piece, kind, context }: Design, fvd: Term, notch: Notch | undefined): Term {
  const capacity = term('V_R', ofCapacity);
  if (!notch) return capacity`2 / 3 * ${fvd} * ${piece.A}`;
  const { remaining, depth, slope } = notch;
  if (notch.face === 'opposite') return capacity`2 / 3 * ${fvd} * ${fullWidth(piece)} * ${remaining}`;

  const most = piece.h.value * (kind === 'glulam' ? 0.25 : 0.5);
  if (depth.value > most * (1 + 1e-9)) {
    const [cut, allowed] = [depth.value, most].map((size) => formatQuantity(size, 'mm', context.profile.units));
    const share = kind === 'glulam' ? 'a quarter of the depth of glulam' : 'half the depth';
    throw new InputError(
      'notch.depth',
      `found ${cut}. The CIB code allows a notch of ${share}: give at most ${allowed}.`,
    );
  }
  context.warn(
    'notch-size-effect',
    'The CIB rule for notches has no size effect, so it overrates deep beams.',
    'notch',
  );
  const kv = notchFactor(kind, { depth: piece.h, remaining, run: term('a', ofRun)`${slope} * ${depth}` });
  return capacity`2 / 3 * ${kv} * ${fvd} * ${fullWidth(piece)} * ${remaining}`;
}
