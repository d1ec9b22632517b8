// Factors k in F / (b l) ≤ k fc90. Each belongs with the strength for which it was derived.
import { constant, nonNegativeTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';

/** A contact across the grain, in mm. */
export interface LoadedLength {
  readonly length: Value;
  /** The timber beyond it. */
  readonly end: Value;
  /** Clear distance to the next load; far if left out. */
  readonly toNextLoad?: Value;
}

const ofFactor = { label: 'bearing factor', role: 'geometry' } as const;
const mm = { unit: 'mm' };

/** k_c,90 of the 1987 draft of Eurocode 5, from 1 to 1.8 (Larsen's CIB-W18 essays, 2.1). It goes with fc90,k = 0.014 ρk. */
export function bearingFactor1987({ length, end, toNextLoad }: LoadedLength): Term {
  const [l, a] = [positiveTerm(length, 'l', 'mm'), nonNegativeTerm(end, 'a', 'mm')];
  const about = { ...ofFactor, clause: 'Eurocode 5, draft of 1987' };
  if (l.value >= 150) return constant('k_c_90', 1, 'a contact of 150 mm or more', about);
  if (toNextLoad !== undefined && nonNegativeTerm(toNextLoad, 'l_1', 'mm').value < 150)
    return constant('k_c_90', 1, 'another load within 150 mm', about);
  const k0 =
    l.value < 15
      ? constant('k_0', 1.8, 'a contact under 15 mm')
      : term('k_0')`(${constant('l_0', 150, 'the length from which nothing is gained', mm)} / ${l})^0.25`;
  const full = constant('a_0', 100, 'the end distance that gives the whole gain', mm);
  return term('k_c_90', about)`1 + (${k0} - 1) * min(${a}, ${full}) / ${full}`;
}

/** A contact and the member under it. `support`: a sill on its whole length, opposed plates, or a beam's support. */
export interface Spreading extends LoadedLength {
  readonly depth: Value;
  readonly support: 'continuous' | 'opposed' | 'discrete';
  /** `small` (default) spreads at 1:1; `large`, about 10 % strain, at 1:1.5. */
  readonly indentation?: 'small' | 'large';
}

/** Van der Put's sqrt(l_ef / l) (Holz als Roh- und Werkstoff 66, 2008). The slopes and depths of the spread are unverified. */
export function vanDerPutFactor({ length, end, toNextLoad, depth, support, indentation }: Spreading): Term {
  const [l, a, h] = [positiveTerm(length, 'l', 'mm'), nonNegativeTerm(end, 'a', 'mm'), positiveTerm(depth, 'h', 'mm')];
  const reach = term('h_ef', { unit: 'mm', label: 'depth over which the stress spreads', unverified: true });
  const deepest = constant('h_max', 140, 'deepest spread in a beam', mm);
  const hef =
    support === 'continuous' ? h : support === 'opposed' ? reach`${h} / 2` : reach`min(0.4 * ${h}, ${deepest})`;
  const run = constant('n', indentation === 'large' ? 1.5 : 1, 'run of the spread over its depth', {
    unverified: true,
  });
  const spread = term('e', { unit: 'mm', label: 'spread to each side' })`${run} * ${hef}`;
  const lef = term('l_ef', { unit: 'mm', label: 'length over which the stress has spread' });
  const whole =
    toNextLoad === undefined
      ? lef`${l} + min(${spread}, ${a}) + ${spread}`
      : lef`${l} + min(${spread}, ${a}) + min(${spread}, ${nonNegativeTerm(toNextLoad, 'l_1', 'mm')} / 2)`;
  return term('k_c_90', { ...ofFactor, clause: 'van der Put (2008)' })`sqrt(${whole} / ${l})`;
}
