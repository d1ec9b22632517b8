import { type Term, termInRange, type Value } from '@timbercodes/calc';

/** An angle to the grain in rad, refused beyond a right angle. */
export const upToRightAngle = (value: Value, symbol = 'alpha'): Term =>
  termInRange(value, symbol, 'rad', 'from 0 to pi/2', (found) => found >= 0 && found <= Math.PI / 2 + 1e-9);
