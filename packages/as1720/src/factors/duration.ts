import { asTerm, tabulated, type Term, term, type Value } from '@timbercodes/calc';

/** The durations of load of AS 1720.1 Table 2.3, the longest first. */
export const durations = ['50+ years', '5 months', '5 days', '5 hours', '5 minutes', '5 seconds'] as const;

/** One of {@link durations}. */
export type LoadDuration = (typeof durations)[number];

const table: Readonly<Record<LoadDuration, { readonly timber: number; readonly joints: number }>> = {
  '50+ years': { timber: 0.57, joints: 0.57 },
  '5 months': { timber: 0.8, joints: 0.69 },
  '5 days': { timber: 0.94, joints: 0.77 },
  '5 hours': { timber: 0.97, joints: 0.86 },
  '5 minutes': { timber: 1, joints: 1 },
  '5 seconds': { timber: 1, joints: 1.14 },
};

const about = { label: 'duration of load factor', clause: 'AS 1720.1 2.4.1.1', role: 'duration' } as const;

/** k1 of AS 1720.1 Table 2.3, for the strength of timber or of joints. */
export function durationFactor(duration: LoadDuration, of: 'timber' | 'joints' = 'timber'): Term {
  const unverified = of === 'joints' && duration === '5 minutes';
  const source = `AS 1720.1 Table 2.3, ${of}, ${duration}`;
  return tabulated('k_1', table[duration][of], source, unverified ? { ...about, unverified } : about);
}

const ofCreep = { label: 'creep factor', clause: 'AS 1720.1 Table 2.4', role: 'duration', unverified: true } as const;

/**
 * j2 (j3 in tension) of AS 1720.1 Table 2.4: total over elastic deformation, from the initial moisture content in per
 * cent. The values are those of 1975: that they still stand is unverified. Without `days`, for a year or more; shorter times follow a logarithmic fit to the standard's figure.
 */
export function creepFactor(moisture: Value, days?: Value, stress: 'bending' | 'tension' = 'bending'): Term {
  const mc = asTerm(moisture, 'MC');
  const symbol = stress === 'tension' ? 'j_3' : 'j_2';
  const year = term(days === undefined ? symbol : `${symbol}_year`, ofCreep);
  const full =
    stress === 'tension' ? year`min(1.5, max(1, 1 + (${mc} - 15) / 20))` : year`min(3, max(2, 2 + (${mc} - 15) / 10))`;
  if (days === undefined) return full;
  return term(symbol, ofCreep)`1 + (${full} - 1) * min(1, ln(max(1, ${asTerm(days, 'days')})) / ln(365))`;
}
