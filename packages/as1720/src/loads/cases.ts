import { given, tabulated, type Term } from '@timbercodes/calc';
import type { LoadCase, LoadType } from '@timbercodes/elements/loads';
import { chooseWord } from '@timbercodes/profile';
import { formatPath } from '@timbercodes/units';
import { durations, type LoadDuration } from '../factors/duration.js';

/** AS 1720.1 Table G1. Snow is taken as alpine. */
const usualDurations: Readonly<Record<LoadType, LoadDuration>> = {
  dead: '50+ years',
  floor: '5 months',
  storage: '5 months',
  roof: '5 days',
  snow: '5 months',
  wind: '5 seconds',
};

/** The place of a case's duration in the list: 0 for the longest. */
export function brevityOf({ name, type, duration }: LoadCase): number {
  return durations.indexOf(
    duration === undefined
      ? usualDurations[type]
      : chooseWord(duration, durations, formatPath(['loadCases', name, 'duration'])),
  );
}

/** AS/NZS 1170.0 Table 4.1, distributed loads. */
const psi = {
  floor: { short: 0.7, long: 0.4, combination: 0.4 },
  storage: { short: 1, long: 0.6, combination: 0.6 },
  roof: { short: 0.7, long: 0, combination: 0 },
} as const;

const names = {
  short: ['psi_s', 'psi1', 'short-term factor'],
  long: ['psi_l', 'psi2', 'long-term factor'],
  combination: ['psi_c', 'psi0', 'combination factor'],
} as const;

/** A load case of a floor, a store or a roof. */
type Imposed = LoadCase & { readonly type: keyof typeof psi };

export const isImposed = (loadCase: LoadCase): loadCase is Imposed => loadCase.type in psi;

/** psi_s, psi_l or psi_c of an imposed load. One that the job declares permanent always acts in full. */
export function imposedShare(loadCase: Imposed, which: keyof typeof names): Term {
  const [symbol, key, label] = names[which];
  const own = loadCase[key];
  if (own !== undefined) return given(symbol, own, formatPath(['loadCases', loadCase.name, key]), { label });
  if (brevityOf(loadCase) === 0) return tabulated(symbol, 1, 'a load that lasts 50+ years', { label });
  return tabulated(symbol, psi[loadCase.type][which], `AS/NZS 1170.0 Table 4.1, ${loadCase.type}`, { label });
}
