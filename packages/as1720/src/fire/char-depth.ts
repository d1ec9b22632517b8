import { asTerm, tabulated, type Term, term, type Value } from '@timbercodes/calc';
import type { Penetration } from '@timbercodes/elements/fire';
import { charDepth } from '@timbercodes/fire';
import { InputError } from '@timbercodes/units';

/** AS 1720.4-2006, or AS/NZS 1720.4:2019. */
export type FireEdition = '2006' | '2019';

export const titleOf = (edition: FireEdition): string => (edition === '2019' ? 'AS/NZS 1720.4:2019' : 'AS 1720.4-2006');

/** The notional charring rate c in mm/min, from the mean density at 12 % moisture in kg/m³ (AS 1720.4). */
export function charringRate(density: Value): Term {
  if (!(+density > 0)) throw new InputError('density', `found ${+density}. It must be above zero.`);
  const about = { unit: 'mm/min', label: 'notional charring rate', clause: 'AS 1720.4', empirical: true };
  return term('c', about)`0.4 + (280 / ${asTerm(density, 'rho_mean', 'kg/m3')})^2`;
}

/** The char, and with the heated layer beneath it d_c. That layer counts in full from the start. */
export function penetration(time: Term, rate: Term, edition: FireEdition): Penetration {
  const clause = titleOf(edition);
  const char = charDepth(time, rate);
  const about = { unit: 'mm', label: 'heated layer without strength', unverified: edition === '2019' };
  const layer = tabulated('d_0', edition === '2019' ? 7 : 7.5, clause, about);
  return { char, lost: term('d_c', { unit: 'mm', label: 'effective depth of charring', clause })`${char} + ${layer}` };
}
