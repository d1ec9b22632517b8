import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import { hankinson } from '@timbercodes/connections';

const ofRow = { label: 'effective number in a row', role: 'system' } as const;

/** Beyond 10 nails or staples in a row, or 4 of any other fastener, each further one counts for two thirds (CIB 1983). */
export function effectiveNumber(fastener: 'nail' | 'bolt', inRow: Value): Term {
  const [n, full] = [asTerm(inRow, 'n'), fastener === 'nail' ? 10 : 4];
  const effective = term('n_ef', ofRow)`min(${n}, ${full} + 2 / 3 * (${n} - ${full}))`;
  return effective.with({ role: { geometry: n.value, system: effective.value / n.value } });
}

// The UNIDO survey prints d^1.5, which would give 333 at 12 mm; with d^-1.5 it is 0.64, as in Eurocode 5.
const ofAcross = {
  label: 'embedding across the grain over that along it (exponent corrected, at most 1)',
  empirical: true,
};

/** k on the embedding strength of a bolt, dowel or screw (CIB 1983), from its diameter in mm and the angle in rad. */
export function grainFactor(diameter: Value, angle: Value): Term {
  const k90 = term('k_90', ofAcross)`min(1, 0.45 + 8 * ${asTerm(diameter, 'd', 'mm')}^(-1.5))`;
  return hankinson(constant('k_0', 1, 'along the grain'), k90, angle).with(
    { label: 'factor for the angle to the grain', role: 'geometry' },
    'k',
  );
}
