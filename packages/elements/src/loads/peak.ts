import { type Annotation, sumOfProducts, type Term, term } from '@timbercodes/calc';

/** 1 asks for the greatest value of an effect, -1 for the least. */
export type Sense = 1 | -1;

export const senses: readonly Sense[] = [1, -1];

/** How an effect is written on the sheet. */
export interface Effect {
  /** The letter of its symbols: `M` gives `M_dead` and `M_d`. */
  readonly letter: string;
  /** The letter of the factors on it. */
  readonly factor: string;
  readonly about: Annotation;
}

const strength = (letter: string, unit: string, label: string): Effect => ({
  letter,
  factor: 'gamma',
  about: { unit, label },
});

export const effects: Readonly<Record<'moment' | 'shear' | 'axial' | 'reaction' | 'deflection', Effect>> = {
  moment: /* @__PURE__ */ strength('M', 'N*mm', 'design moment'),
  shear: /* @__PURE__ */ strength('V', 'N', 'design shear force'),
  axial: /* @__PURE__ */ strength('N', 'N', 'design axial force'),
  reaction: /* @__PURE__ */ strength('R', 'N', 'design reaction'),
  deflection: { letter: 'u', factor: 'k', about: { unit: 'mm', label: 'deflection' } },
};

/** The worst of one effect under one sum of cases, in one sense. It is a plain number until its Term is asked for. */
export interface Peak {
  /** Its magnitude; zero or less where the effect never has this sense. */
  readonly size: number;
  readonly x: number;
  /** The magnitude as the sum of each factor times its case's effect. */
  demand(): Term;
}

/** What one case adds to a peak. `name` is the case's, and ends the symbols. */
export interface Share {
  readonly name: string;
  readonly factor: Term;
  readonly effect: Term;
}

export function demandOf({ letter, factor: prefix, about }: Effect, shares: readonly Share[]): Term {
  const pairs = shares.map(({ name, factor, effect }) => [factor.named(`${prefix}_${name}`), effect] as const);
  const total = sumOfProducts(`${letter}_d`, pairs, about);
  return total.value >= 0 ? total : term(`${letter}_d`, about)`abs(${total.named(`${letter}_sum`)})`;
}
