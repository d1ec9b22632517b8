import { asTerm, constant, type Term, term, type Value, valueOf } from '@timbercodes/calc';
import { clauseOf, type Edition } from '../variant.js';

/** A bearing across the grain, in mm. */
export interface Bearing {
  readonly length: Value;
  /** Of the member. */
  readonly depth: Value;
  /** The timber beyond the bearing; none if left out. */
  readonly end?: Value;
  /** Clear distance to the nearest other load; far if left out. */
  readonly toNextLoad?: number;
}

/** kbearing (5.1.1.2), from 1 to 1.8. The draft's curve is lost: for 1979 this is the formula of 1983. */
export function bearingFactor(edition: Edition, { length, depth, end = 0, toNextLoad = Infinity }: Bearing): Term {
  const about = { label: 'bearing factor', clause: clauseOf(edition, '5.1.1.2', '8.4.3'), role: 'geometry' } as const;
  const needed = edition === 1979 ? Math.max(75, 1.5 * valueOf(depth)) : 100;
  if (valueOf(end) < needed - 1e-6) {
    return constant(
      'k_bearing',
      1,
      `less than ${edition === 1979 ? '75 mm or 1.5 h' : '100 mm'} of timber beyond the bearing`,
      about,
    );
  }
  if (toNextLoad < 150) return constant('k_bearing', 1, 'another load within 150 mm', about);
  const source =
    edition === 1979
      ? 'reconstructed: the formula of 1983 stands for the lost figure'
      : 'the length from which nothing is gained';
  const l0 = constant('l_0', 150, source, { unit: 'mm' });
  return term('k_bearing', about)`min(1.8, max(1, (${l0} / ${asTerm(length, 'l_b', 'mm')})^0.25))`;
}

/** An end notched on its supported face, in mm. */
export interface NotchedEnd {
  readonly depth: Value;
  /** The depth that is left: at least half of it in solid timber, and three quarters in glulam. */
  readonly remaining: Value;
  /** Length of the sloping cut along the beam; 0 for a square notch. */
  readonly run: Value;
}

/** kv on the shear strength at a notch (CIB 1979 5.1.1.4, 5.2.1). It has no size effect. */
export function notchFactor(kind: 'solid' | 'glulam', notch: NotchedEnd): Term {
  const [h, he, a] = [
    asTerm(notch.depth, 'h', 'mm'),
    asTerm(notch.remaining, 'h_e', 'mm'),
    asTerm(notch.run, 'a', 'mm'),
  ];
  const kv = term('k_v', {
    label: 'notch factor',
    clause: kind === 'glulam' ? 'CIB 1979 5.2.1' : 'CIB 1979 5.1.1.4',
    role: 'geometry',
  });
  return kind === 'glulam'
    ? kv`min(1, 1 - 2.8 * (${h} - ${he} - ${a} / 14) / ${h})`
    : kv`min(1, ${he} / ${h} + ${a} / (3 * ${h}))`;
}

/** The strain across the grain under a bearing (5.1.1.2), from the stress and E90,mean in MPa. */
export function bearingStrain(stress: Value, kbearing: Value, E90: Value): Term {
  const [sigma, E] = [asTerm(stress, 'sigma_c', 'MPa'), asTerm(E90, 'E_90_mean', 'MPa')];
  return term('epsilon_90', { label: 'strain across the grain' })`${sigma} / (${asTerm(kbearing, 'k_bearing')} * ${E})`;
}
