import { tabulated, type Annotation, type Term } from '@timbercodes/calc';
import type { LoadType } from '@timbercodes/elements/loads';
import type { Context, Quantity } from '@timbercodes/profile';
import { annexOptions, type Criterion } from './annex-options.js';
import type { LoadDuration } from './duration.js';

export type VariableLoad = Exclude<LoadType, 'dead'>;

/** Combination, frequent and quasi-permanent factors. */
export interface Psi {
  readonly psi0?: number;
  readonly psi1?: number;
  readonly psi2?: number;
}

/** A figure, or a shear strength that is divided by the material's own. */
export type CrackRule = number | { readonly fv: Quantity };

/** The nationally determined values. One that is left out is the recommended one. */
export interface AnnexValues {
  readonly gammaM?: {
    readonly solid?: number;
    readonly glulam?: number;
    readonly lvl?: number;
    readonly connections?: number;
  };
  readonly kcr?: { readonly solid?: CrackRule; readonly hardwood?: CrackRule; readonly glulam?: CrackRule };
  readonly duration?: { readonly [Load in VariableLoad]?: LoadDuration };
  readonly combination?: {
    readonly rule?: '6.10' | '6.10ab';
    /** On unfavourable permanent load in (6.10) and (6.10a). */
    readonly gammaG?: number;
    /** The same in (6.10b), with the reduction factor included. */
    readonly gammaGb?: number;
    readonly gammaGFavourable?: number;
    readonly gammaQ?: number;
    /** (6.10a) holds no variable load. */
    readonly permanentAlone?: boolean;
  };
  readonly psi?: { readonly [Load in VariableLoad]?: Psi };
  /** Span over these. It replaces the whole default set. */
  readonly deflectionLimits?: { readonly [Name in Criterion]?: number };
  /** Of floors: the least frequency in Hz, a in mm/kN, b, the damping ratio, and mass in kg/m2 that is added to the floor's. */
  readonly vibration?: { readonly [Name in 'frequency' | 'a' | 'b' | 'damping' | 'addedMass']?: number };
}

/** A national annex as data. Pass your own to `annexProfile`. */
export interface Annex extends AnnexValues {
  /** The part of the code's id after `ec5:`; empty for the recommended values. */
  readonly id: string;
  readonly name: string;
  /** Where k_cr is 1 whatever `kcr` says. */
  readonly uncracked?: readonly {
    readonly glulam: boolean;
    readonly upToServiceClass: number;
    readonly upToSide?: number;
  }[];
  /** k_cr of timber that is exposed to rain and sun. */
  readonly kcrExposed?: number;
  /** On the product of E and G of glulam in lateral buckling. */
  readonly glulamLateralStiffness?: number;
  /** The annex itself has the expressions for lateral buckling with bending about both axes. */
  readonly biaxialBuckling?: boolean;
  /** The limit a on vibration goes by the span, and b by the deflection that is found. */
  readonly vibrationBySpan?: boolean;
  /** Table 9.2. `kf3Close` is for members up to 600 mm apart; `ksByBays` is 2 + 2 cos(pi / m) for m bays. */
  readonly bracing?: Readonly<Record<'ks' | 'kf1' | 'kf2' | 'kf3', number>> & {
    readonly kf3Close?: number;
    readonly ksByBays?: boolean;
  };
  /** gamma_M of punched metal plates. */
  readonly nailPlates?: { readonly anchorage: number; readonly steel: number };
  /** In place of gammaG for the load cases that `options.structuralCases` names. */
  readonly gammaGStructure?: number;
  /** The factor on all loads for classes 1, 2 and 3, and the class for which it is 1. */
  readonly loadFactors?: { readonly byClass: readonly [number, number, number]; readonly usual: number };
  /** psi0 of an accompanying load, by the load that leads. */
  readonly psi0WhenLeading?: { readonly [Leading in VariableLoad]?: { readonly [Load in VariableLoad]?: number } };
  /** Values that rest on memory, by their path or the start of it: `gammaM.lvl`, `psi.snow`. */
  readonly unverified?: readonly string[];
  /** Values that the annex sets but that are not held here, likewise. The recommended one is used, with a warning. */
  readonly unknown?: readonly string[];
}

/** EN 1995-1-1 Tables 2.3 and 7.2 and 6.1.7; EN 1990 Tables A1.1 and A1.2(B). Where they leave a choice, the safer. */
export const recommended: Annex = {
  id: '',
  name: 'recommended values',
  gammaM: { solid: 1.3, glulam: 1.25, lvl: 1.2, connections: 1.3 },
  kcr: { solid: 0.67, hardwood: 0.67, glulam: 0.67 },
  duration: { floor: 'medium-term', storage: 'long-term', roof: 'short-term', snow: 'medium-term', wind: 'short-term' },
  combination: { rule: '6.10', gammaG: 1.35, gammaGb: 1.1475, gammaGFavourable: 1, gammaQ: 1.5, permanentAlone: false },
  psi: {
    floor: { psi0: 0.7, psi1: 0.5, psi2: 0.3 },
    storage: { psi0: 1, psi1: 0.9, psi2: 0.8 },
    roof: { psi0: 0, psi1: 0, psi2: 0 },
    snow: { psi0: 0.5, psi1: 0.2, psi2: 0 },
    wind: { psi0: 0.6, psi1: 0.2, psi2: 0 },
  },
  deflectionLimits: { inst: 300, netFin: 250, fin: 150 },
  vibration: { frequency: 8, a: 1.5, b: 100, damping: 0.01, addedMass: 0 },
};

/** A nationally determined value, and where it was found. */
export interface Cell<T> {
  readonly value: T;
  readonly source: string;
  readonly unverified: boolean;
}

const covers = (paths: readonly string[] | undefined, path: string): boolean =>
  paths?.some((start) => path === start || path.startsWith(`${start}.`)) ?? false;

/** Whether the annex's value at this path rests on memory. */
export const isUnverified = (annex: Annex, path: string): boolean => covers(annex.unverified, path);

/** Reads one value: the job's own, else the annex's, else the recommended one. `path` names it, as in `unverified`. */
export function annexCell<T>(
  annex: Annex,
  path: string,
  pick: (values: AnnexValues) => T | undefined,
  context?: Context,
): Cell<T> {
  const own = context?.options(annexOptions).annex;
  const ownValue = own && pick(own);
  if (ownValue !== undefined) return { value: ownValue, source: `options.annex.${path}`, unverified: false };
  const value = pick(annex);
  const unverified = isUnverified(annex, path);
  if (value !== undefined && annex.id) return { value, source: `national annex, ${annex.name}`, unverified };
  if (covers(annex.unknown, path)) {
    const subject = annex.unknown?.find((start) => covers([start], path));
    const message = `The annex's ${subject} for ${annex.name} is not held here, so the recommended value is used. Give it in options.annex.`;
    context?.warn('annex-value-unknown', message, 'options.annex');
  }
  return { value: pick(recommended) as T, source: 'recommended value', unverified };
}

/** A nationally determined figure as a step. */
export function cellTerm(symbol: string, { value, source, unverified }: Cell<number>, about: Annotation = {}): Term {
  return tabulated(symbol, value, source, unverified ? { ...about, unverified } : about);
}
