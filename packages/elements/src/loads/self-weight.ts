import { constant, type Term, term } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import type { Piece } from '../member/index.js';
import { loads } from './rules.js';

const gravity = /* @__PURE__ */ constant('g', 9.81, 'acceleration of gravity', { unit: 'N/kg' });
const unitWeight = { unit: 'N/mm3', label: 'unit weight', empirical: true };
const perLength = { unit: 'N/mm', label: 'self-weight' };

/** A piece's weight for each mm of its length, from the code's mean density. */
export function selfWeightOf(piece: Piece, context: Context): { readonly weight: Term; readonly guessed: boolean } {
  return weightOf(context.rules(loads).meanDensity(piece, context), piece.A, context);
}

/** The weight for each mm of a section of this area. */
export function weightOf(density: Term, area: Term, context: Context): ReturnType<typeof selfWeightOf> {
  // A result of the analysis hides its inputs, so the default would not reach the assumptions by itself.
  if (density.origin === 'default') context.assume('default-density', density.source ?? '', 'selfWeight');
  const perVolume = term('gamma_w', unitWeight)`${density} * ${gravity} / 1000000000`;
  return { weight: term('q_self', perLength)`${perVolume} * ${area}`, guessed: density.origin === 'default' };
}

/** For an element under uplift whose self-weight is `guessed`. */
export function warnOfGuessedWeight(context: Context): void {
  context.warn(
    'self-weight-under-uplift',
    'Self-weight holds against uplift, and rests on a default density that is on the heavy side. Give the density, or set selfWeight: false and enter the weight as a dead load.',
    'selfWeight',
  );
}
