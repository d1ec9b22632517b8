import { type Annotation, asTerm, tabulated, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** A row of Table 3.3.3. A number is that many equal, evenly spaced loads on a single span, braced at each. */
export type BeamLoading =
  'cantilever-uniform' | 'cantilever-tip' | 'uniform' | 'midspan-point' | 'end-moments' | 'other' | number;

// NDS Table 3.3.3: l_e = short * l_u below l_u / d = 7, then long * l_u + 3 d.
const rows = {
  'cantilever-uniform': { short: 1.33, long: 0.9, name: 'cantilever, uniform load' },
  'cantilever-tip': { short: 1.87, long: 1.44, name: 'cantilever, point load at the tip' },
  uniform: { short: 2.06, long: 1.63, name: 'single span, uniform load' },
  'midspan-point': { short: 1.8, long: 1.37, name: 'single span, central point load' },
  other: { short: 2.06, long: 1.63, name: 'any other case' },
};
const bracedAtLoads = [1.11, 1.68, 1.54, 1.68, 1.73, 1.78, 1.84];

const aboutLength: Annotation = { unit: 'mm', label: 'effective length for lateral buckling', clause: 'NDS 3.3.3.5' };

/** l_e of a beam (Table 3.3.3), from the distance between braces and the depth. */
export function lateralEffectiveLength(unbraced: Value, depth: Value, loading: BeamLoading = 'other'): Term {
  const lu = asTerm(unbraced, 'l_u', 'mm');
  const d = asTerm(depth, 'd', 'mm');
  const cell = (value: number, row: string, about?: Annotation): Term =>
    tabulated('k_l', value, `NDS Table 3.3.3, ${row}`, about);
  const times = (k: Term): Term => term('l_e', aboutLength)`${k} * ${lu}`;

  if (loading === 'end-moments') return times(cell(1.84, 'single span, equal end moments', { unverified: true }));
  if (typeof loading === 'number') {
    const factor = bracedAtLoads[Math.min(loading, 7) - 1];
    if (factor === undefined) throw new InputError('loading', `Found ${loading} loads; use a whole number from 1.`);
    return times(cell(factor, `single span, ${loading} equal loads, braced at each`));
  }
  const { short, long, name } = rows[loading];
  const ratio = Math.round((lu.value / d.value) * 1e9) / 1e9;
  if (ratio < 7) return times(cell(short, `${name}, l_u/d under 7`));
  if (loading === 'other' && ratio > 14.3) return times(cell(1.84, `${name}, l_u/d over 14.3`));
  return term('l_e', aboutLength)`${cell(long, `${name}, l_u/d of 7 or more`)} * ${lu} + 3 * ${d}`;
}
