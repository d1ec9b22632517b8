import { assumed, type Term } from '@timbercodes/calc';
import type { Combination, LoadCase, LoadRules, LoadType } from '@timbercodes/elements/loads';
import { materialValue, type Piece } from '@timbercodes/elements/member';
import { chooseWord, type Context, NotChecked } from '@timbercodes/profile';
import { criteria, type DeflectionRules } from './deflection.js';
import { sumsOf, unfactored } from './sums.js';

/** A code's terms for duration, the longest first, and that of each type of load. */
export interface Durations {
  readonly terms: readonly string[];
  readonly ofType: Readonly<Record<LoadType, string>>;
}

/** What differs between the codes in the way from loads to forces. */
export interface Loading {
  /** Left out where the allowable stresses serve for every duration. */
  readonly durations?: Durations;
  /** Left out where the survey has neither creep nor limits. */
  readonly deflection?: DeflectionRules;
  /** In kg/m³, for timber with no density of its own. */
  readonly defaultDensity?: number;
  /** The modulus for deflection, where it is not the mean. */
  readonly modulus?: (piece: Piece, context: Context) => Term | undefined;
  readonly shearModulus?: (E: Term) => Term;
  /** Remarks on the code's own combinations. */
  readonly remark?: (context: Context) => void;
}

function shortest(cases: readonly LoadCase[], durations: Durations | undefined): string {
  if (!durations) return 'permanent';
  const { terms, ofType } = durations;
  const named = cases.map(({ name, type, duration }) =>
    chooseWord(duration ?? ofType[type], terms, `loadCases.${name}.duration`),
  );
  return terms.findLast((word) => named.includes(word)) ?? 'permanent';
}

function combinations(cases: readonly LoadCase[], { durations, remark }: Loading, context: Context): Combination[] {
  context.assume(
    'unfactored-sums',
    'The survey names no load combinations: the full dead load acts with every choice of the other cases, all unfactored.',
    'loads',
  );
  for (const { type, duration } of cases) {
    if (durations && !duration && type !== 'dead') {
      context.assume('load-duration', `The duration of ${type} load is taken as "${durations.ofType[type]}".`, 'loads');
    }
  }
  remark?.(context);
  return sumsOf(cases).map((acting) => ({
    cases: acting.map(unfactored),
    duration: shortest(acting, durations),
    clause: 'sum of working loads',
  }));
}

function stiffness(piece: Piece, { modulus, shearModulus }: Loading, context: Context): { E: Term; G: () => Term } {
  const { material } = piece;
  const E = modulus?.(piece, context) ?? material.values.E;
  if (!E) throw new NotChecked('Deflection is not worked out, as the material has no E.', 'material');
  return { E, G: () => material.values.G ?? shearModulus?.(E) ?? materialValue(material, 'G') };
}

export function loadRules(loading: Loading): LoadRules {
  const { durations, deflection, defaultDensity = 1100 } = loading;
  const sentence = `Self-weight is that of timber of ${defaultDensity} kg/m³, as the material has no densityMean.`;
  return {
    combinations: (cases, context) => combinations(cases, loading, context),
    durationOf: (cases) => shortest(cases, durations),
    meanDensity: ({ material }) =>
      material.values.densityMean ??
      assumed('rho_mean', defaultDensity, sentence, { unit: 'kg/m3', label: 'mean density' }),
    stiffness: (piece, context) => stiffness(piece, loading, context),
    deflection(piece, cases, context) {
      if (!deflection) throw new NotChecked('The survey gives no rule of this code for deflection.');
      return criteria(deflection, piece, cases, context);
    },
  };
}
