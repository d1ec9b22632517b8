import { type Term, term } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import {
  type Contact,
  fullWidth,
  givenLength,
  type Notch,
  notchOf,
  type Piece,
  warnIfImplausible,
} from '../member/index.js';
import type { Action } from './actions.js';
import type { Beam } from './fields.js';
import type { BeamSupport, Layout } from './layout.js';

/** How the beam sits on one support. */
export interface Seat {
  readonly bearingLength?: Term;
  readonly notch?: Notch;
}

export function seatsOf(beam: Beam, { supports, length }: Layout, piece: Piece, context: Context): Seat[] {
  const { notchAt = 'both' } = beam;
  const stated = beam.bearing?.length;
  if (typeof stated === 'object' && stated.length !== supports.length) {
    throw new InputError(
      'bearing.length',
      `has ${stated.length} entries for ${supports.length} supports. Give one for each, or a single length.`,
    );
  }
  if (beam.notchAt && !beam.notch)
    throw new InputError('notchAt', 'has no meaning without a notch. Give notch, or leave it out.');
  const notch = beam.notch && notchOf(beam.notch, piece, context);
  if (notch && supports.length > 2)
    context.assume('notch-outer', 'The beam is not notched at its inner supports.', 'notch');

  return supports.map(({ index, name, x }) => {
    const path = typeof stated === 'object' ? `bearing.length[${index}]` : 'bearing.length';
    const bearingLength = givenLength('l_b', typeof stated === 'object' ? stated[index] : stated, path);
    warnIfImplausible(bearingLength?.value, [10, 2000], 'mm', path, context);
    if (
      bearingLength &&
      supports.some((other) => other.index !== index && Math.abs(other.x - x) <= bearingLength.value)
    ) {
      throw new InputError(path, `is as long as a span beside support ${name}. Give the length of the contact alone.`);
    }
    const notched = (index === 0 && notchAt !== 'right') || (index === supports.length - 1 && notchAt !== 'left');
    if (notch && notched && x > 0 && x < length) {
      context.skip(
        'notch-bending',
        `The overhang bends the notched section at support ${name}, which is checked for shear alone. If only the other end is notched, say so with notchAt.`,
        'notch',
      );
    }
    return { bearingLength, notch: notched ? notch : undefined };
  });
}

const beyond = { unit: 'mm', label: 'timber beyond the bearing' };

/** The contact on a support, were it this long. */
export function contactOf(
  {
    beam,
    layout,
    piece,
    actions,
  }: { readonly beam: Beam; readonly layout: Layout; readonly piece: Piece; readonly actions: readonly Action[] },
  { x, index }: BeamSupport,
  length: Term,
): Contact {
  const half = length.value / 2;
  const toEnd = Math.min(x, layout.length - x);
  const stated = beam.bearing?.length;
  const halfOf = (other: number): number => (typeof stated === 'object' ? (stated[other] ?? 0) / 2 : half);
  const gaps = layout.supports
    .filter((other) => other.index !== index)
    .map((other) => Math.abs(other.x - x) - half - halfOf(other.index));
  const loads = actions.flatMap(({ load }) => ('point' in load ? [Math.max(0, Math.abs(load.at - x) - half)] : []));
  const inner = toEnd > half;
  return {
    length,
    width: fullWidth(piece),
    end: inner
      ? term('a', beyond)`${givenLength('x_end', toEnd, 'spans')} - ${length} / 2`
      : givenLength('a', beam.bearing?.end, 'bearing.end'),
    support: inner ? 'inner' : 'end',
    toNextSupport: Math.max(0, Math.min(...gaps)),
    toNextLoad: loads.length > 0 ? Math.min(...loads) : undefined,
  };
}
