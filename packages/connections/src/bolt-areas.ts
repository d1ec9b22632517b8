import { asTerm, tabulated, type Term, term, type Value } from '@timbercodes/calc';

// ISO 898-1, coarse thread; mm2 by diameter.
const stressAreas: Readonly<Record<number, number>> = {
  6: 20.1,
  8: 36.6,
  10: 58,
  12: 84.3,
  16: 157,
  20: 245,
  24: 353,
  27: 459,
  30: 561,
  36: 817,
};

const stressed = { unit: 'mm2', label: 'stress area of the thread' };

/** The area of a thread in tension: that of the metric size, else three quarters of the gross area. */
export function stressArea(diameter: Value): Term {
  const d = asTerm(diameter, 'd', 'mm');
  const listed = stressAreas[d.value];
  return listed ? tabulated('A_s', listed, `ISO 898-1, M${d.value}`, stressed) : term('A_s', stressed)`0.59 * ${d}^2`;
}

/** The area on which a round washer bears. */
export function washerArea(outerDiameter: Value, hole: Value): Term {
  return term('A_w', { unit: 'mm2', label: 'bearing area of the washer' })`
    pi / 4 * (${asTerm(outerDiameter, 'D_w', 'mm')}^2 - ${asTerm(hole, 'd_0', 'mm')}^2)`;
}
