import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';

const about = { label: 'size factor', clause: 'AS 1720.1 Table H2.1', role: 'size' } as const;

/** On f'b of F-grades and LVL from the depth, or on f't of these and glulam from the larger side, in mm. At most 1. */
export function sizeFactor(size: Value, stress: 'bending' | 'tension'): Term {
  const reference = constant(
    'd_ref',
    stress === 'bending' ? 300 : 150,
    `the size for which the ${stress} strength is listed`,
    { unit: 'mm' },
  );
  return term('k_size', about)`min(1, (${reference} / ${asTerm(size, 'd', 'mm')})^0.167)`;
}
