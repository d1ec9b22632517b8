// A rectangular floor that is simply supported on four sides (Ohlsson's method, as in EN 1995-1-1 7.3.3).
import { convert, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** In N and mm, but for the mass. Stiffnesses are for each mm of width, in N*mm2/mm. */
export interface FloorPlate {
  readonly span: Value;
  readonly width: Value;
  /** In kg/m2. */
  readonly mass: Value;
  /** Along the joists, and across them, which must be the lower. */
  readonly along: Value;
  readonly across: Value;
}

/** The first frequency in Hz, the number of first-order modes up to 40 Hz, and the velocity after an impulse of 1 Ns. */
export function floorResponse(floor: FloorPlate): Readonly<Record<'frequency' | 'modes' | 'velocity', Term>> {
  if (+floor.across >= +floor.along) throw new InputError('across', 'must be below the stiffness along the joists.');
  const l = convert(positiveTerm(floor.span, 'l', 'mm'), 'm');
  const B = convert(positiveTerm(floor.width, 'B', 'mm'), 'm');
  const m = positiveTerm(floor.mass, 'm', 'kg/m2');
  const [along, across] = [positiveTerm(floor.along, 'EI_l', 'N*mm'), positiveTerm(floor.across, 'EI_b', 'N*mm')];
  const frequency = term('f_1', {
    unit: 'Hz',
    label: 'first frequency',
    empirical: true,
  })`pi / (2 * ${l}^2) * sqrt(${convert(along, 'N*m2/m')} / ${m})`;
  const modes = term('n_40', {
    label: 'modes up to 40 Hz',
    empirical: true,
  })`(max(0, (40 / ${frequency})^2 - 1) * (${B} / ${l})^4 * ${along} / ${across})^0.25`;
  const velocity = term('v', {
    unit: 'm/N/s2',
    label: 'velocity after a unit impulse',
    empirical: true,
  })`4 * (0.4 + 0.6 * ${modes}) / (${m} * ${B} * ${l} + 200)`;
  return { frequency, modes, velocity };
}
