import { tabulated, type Term } from '@timbercodes/calc';
import { chooseWord } from '@timbercodes/profile';
import type { Edition } from '../variant.js';

/** 1: heated buildings. 2: unheated but ventilated, and roofs. 3: all else. */
export type ClimateClass = 1 | 2 | 3;

const classes = { dry: 1, humid: 2, wet: 3, 'class 1': 1, 'class 2': 2, 'class 3': 3, 1: 1, 2: 2, 3: 3 } as const;
const classWords = ['dry', 'humid', 'wet', 'class 1', 'class 2', 'class 3', '1', '2', '3'] as const;

/** The class that a job's `service` stands for. */
export const climateClassOf = (service: string): ClimateClass => classes[chooseWord(service, classWords, 'service')];

/** The classes of load duration of each edition, the longest first. */
export const durations: Readonly<Record<Edition, readonly string[]>> = {
  1979: ['permanent', 'normal', 'short-term', 'very short-term', 'instantaneous'],
  1983: ['long-term', 'medium-term', 'short-term', 'very short-term', 'instantaneous'],
};

// The other edition's words. `long-term` is the longest class of 1983, but only the second in 1979.
const aliases: Readonly<Record<Edition, Readonly<Record<string, number>>>> = {
  1979: { 'long-term': 1, 'medium-term': 1 },
  1983: { permanent: 0, normal: 1 },
};

/** The place of a duration among the classes: 0 for the longest. Throws an `InputError` at `path` for an unknown one. */
export function brevityOf(edition: Edition, duration: string | undefined, path = 'duration'): number {
  const exact = durations[edition].indexOf(duration as string);
  if (exact >= 0) return exact;
  const word = chooseWord(duration, [...durations[edition], ...Object.keys(aliases[edition])], path);
  return aliases[edition][word] ?? durations[edition].indexOf(word);
}

type Row = readonly [dry: number, wet: number, dryAcross: number, wetAcross: number];

const strength: Readonly<Record<Edition, readonly Row[]>> = {
  1979: [
    [0.6, 0.5, 0.4, 0.35],
    [0.6, 0.5, 0.4, 0.35],
    [0.7, 0.6, 0.6, 0.5],
    [0.85, 0.7, 0.8, 0.65],
    [1, 0.85, 1, 0.85],
  ],
  1983: [
    [0.55, 0.45, 0.35, 0.3],
    [0.7, 0.6, 0.5, 0.4],
    [0.8, 0.7, 0.7, 0.6],
    [0.95, 0.8, 0.9, 0.75],
    [1.1, 0.95, 1.1, 0.95],
  ],
};

const tables = { 1979: 'CIB 1979 Table 5.1.0b', 1983: 'CIB 1983 (UNIDO survey, Table 8-3)' };
const cell = (edition: Edition, brevity: number, climate: ClimateClass): string =>
  `${tables[edition]}, ${durations[edition][brevity]}, class ${climate}`;

const ofStrength = { label: 'factor for duration and climate', role: 'duration' } as const;

/** kmod on strengths (Table 5.1.0b). Tension across the grain has lower values of its own. */
export function modificationFactor(
  edition: Edition,
  duration: string | undefined,
  climate: ClimateClass,
  tensionAcross = false,
): Term {
  const brevity = brevityOf(edition, duration);
  const row = strength[edition][brevity] as Row;
  const [dry, wet] = tensionAcross ? [row[2], row[3]] : row;
  const source = cell(edition, brevity, climate) + (tensionAcross ? ', tension across the grain' : '');
  const symbol = tensionAcross ? 'k_mod_90' : 'k_mod';
  if (climate < 3) return tabulated(symbol, dry, source, ofStrength);
  return tabulated(symbol, wet, source, { ...ofStrength, role: { duration: dry, moisture: wet / dry } });
}

const stiffness = { longest: { 1: 0.7, 2: 0.6, 3: 0.4 }, other: { 1: 1, 2: 0.8, 3: 0.7 } };

/** The factor that multiplies E and G for deformations (Table 5.1.0b). The table has none for instantaneous loads. */
export function deformationFactor(edition: Edition, duration: string, climate: ClimateClass): Term | undefined {
  const brevity = brevityOf(edition, duration);
  if (durations[edition][brevity] === 'instantaneous') return undefined;
  const value = stiffness[brevity === 0 ? 'longest' : 'other'][climate];
  return tabulated('k_E_def', value, cell(edition, brevity, climate), {
    label: 'factor on stiffness',
    role: 'duration',
  });
}
