import { type Annotation, tabulated, type Term } from '@timbercodes/calc';
import { chooseWord } from '@timbercodes/profile';
import type { DesignValue } from './design-value.js';

/** The durations of Table 2.3.2. `storage` is ten years too, but has a time effect factor of its own. */
export type LoadDuration = 'permanent' | 'storage' | '10 years' | '2 months' | '7 days' | '10 minutes' | 'impact';

// C_D of Table 2.3.2, and lambda of Table N3 for the combination that such a load leads.
const durations: Readonly<
  Record<LoadDuration, { readonly CD: number; readonly lambda: number; readonly load: string }>
> = {
  permanent: { CD: 0.9, lambda: 0.6, load: 'dead load' },
  storage: { CD: 1, lambda: 0.7, load: 'storage live load' },
  '10 years': { CD: 1, lambda: 0.8, load: 'occupancy live load' },
  '2 months': { CD: 1.15, lambda: 0.8, load: 'snow' },
  '7 days': { CD: 1.25, lambda: 0.8, load: 'roof live or construction load' },
  '10 minutes': { CD: 1.6, lambda: 1, load: 'wind or earthquake' },
  impact: { CD: 2, lambda: 1.25, load: 'impact' },
};

/** From the longest to the shortest. */
export const durationNames = /* @__PURE__ */ Object.keys(durations) as readonly LoadDuration[];

/** Refuses the terms of other codes. */
export const readDuration = (typed: string | undefined, path = 'duration'): LoadDuration =>
  chooseWord(typed, durationNames, path);

export const aboutDuration: Annotation = { label: 'load duration factor', clause: 'NDS 2.3.2', role: 'duration' };

/** C_D (Table 2.3.2), for ASD. `limited`: at most 1.6, as for joints and pressure-treated wood. */
export function loadDurationFactor(duration: LoadDuration, limited = false): Term {
  const { CD, load } = durations[readDuration(duration)];
  return limited && CD > 1.6
    ? tabulated('C_D', 1.6, 'NDS Table 2.3.2, note 2: at most 1.6 for joints and treated wood', aboutDuration)
    : tabulated('C_D', CD, `NDS Table 2.3.2, ${duration} (${load})`, aboutDuration);
}

export const aboutTimeEffect: Annotation = { label: 'time effect factor', clause: 'NDS N.3.3', role: 'duration' };

/** Lambda (Table N3), for LRFD. `limited`: at most 1, as for joints and pressure-treated wood. */
export function timeEffectFactor(duration: LoadDuration, limited = false): Term {
  const { lambda, load } = durations[readDuration(duration)];
  return limited && lambda > 1
    ? tabulated('lambda', 1, 'NDS Table N3, note 1: at most 1 for joints and treated wood', aboutTimeEffect)
    : tabulated('lambda', lambda, `NDS Table N3, a combination led by ${load}`, aboutTimeEffect);
}

/** What LRFD converts: every design value but E, and joints. */
type Converted = Exclude<DesignValue, 'E'> | 'joint';

// K_F of Table N1 and phi of Table N2.
const conversions: Readonly<Record<Converted, readonly [KF: number, phi: number, row: string]>> = {
  Fb: [2.54, 0.85, 'bending'],
  Ft: [2.7, 0.8, 'tension'],
  Fv: [2.88, 0.75, 'shear'],
  Fc: [2.4, 0.9, 'compression'],
  FcPerp: [1.67, 0.9, 'compression across the grain'],
  Emin: [1.76, 0.85, 'stability'],
  joint: [3.32, 0.65, 'joints'],
};

const aboutFormat: Annotation = { label: 'format conversion factor', clause: 'NDS N.3.1', role: 'safety' };
const aboutResistance: Annotation = { label: 'resistance factor', clause: 'NDS N.3.2', role: 'safety' };

/** K_F (Table N1), for LRFD. */
export function formatConversionFactor(value: Converted): Term {
  const [KF, , row] = conversions[value];
  return tabulated('K_F', KF, `NDS Table N1, ${row}`, aboutFormat);
}

/** Phi (Table N2), for LRFD. */
export function resistanceFactor(value: Converted): Term {
  const [, phi, row] = conversions[value];
  return tabulated('phi', phi, `NDS Table N2, ${row}`, aboutResistance);
}
