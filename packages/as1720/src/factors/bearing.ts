import { asTerm, constant, interpolate, type Table, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import { hankinson } from '@timbercodes/connections';

const table: Table = {
  source: 'AS 1720.1 Table 2.6',
  rows: [
    [12, 1.75],
    [25, 1.4],
    [50, 1.2],
    [75, 1.15],
    [125, 1.1],
    [150, 1],
  ],
};

const about = { label: 'length of bearing factor', clause: 'AS 1720.1 2.4.4', role: 'geometry' } as const;

/** k7 of AS 1720.1 Table 2.6, from the bearing's length along the grain and the timber beyond it, in mm. */
export function bearingFactor(length: Value, end: Value = 0): Term {
  if (valueOf(end) < 75 - 1e-6) return constant('k_7', 1, 'the bearing is less than 75 mm from the end', about);
  return interpolate('k_7', asTerm(length, 'l_b', 'mm'), table, about);
}

/** The bearing strength at an angle (rad) to the grain (AS 1720.1 3.2.6.3), from f'l along it and f'p across it. */
export function bearingStrengthAtAngle(along: Value, across: Value, angle: Value, k7: Value = 1): Term {
  const raised = term('f_p_7', { unit: 'MPa' })`${asTerm(k7, 'k_7')} * ${asTerm(across, 'f_p', 'MPa')}`;
  return hankinson(asTerm(along, 'f_l', 'MPa'), raised, angle).cite('AS 1720.1 3.2.6.3');
}
