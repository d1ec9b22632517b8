import { type Formula, formulaOf } from './formula.js';

/** What a factor stands for when two codes are compared. */
export type Role =
  'loads' | 'strength' | 'safety' | 'duration' | 'moisture' | 'size' | 'system' | 'stability' | 'geometry';

/** Where a value without a formula comes from. */
export type Origin = 'input' | 'table' | 'constant' | 'default' | 'override' | 'analysis';

/** What the sheet says beside a value. */
export interface Annotation {
  /** A product of units, such as `MPa`, `N*mm` or `mm/min`. Left out: a pure number. */
  readonly unit?: string;
  /** What the value is, in a few words. */
  readonly label?: string;
  readonly clause?: string;
  /** A factor that serves several ends gives each one's share; the shares multiply to its value. */
  readonly role?: Role | Readonly<Partial<Record<Role, number>>>;
  /** Why this branch of a rule applies. */
  readonly condition?: string;
  /** The value rests on memory, not on a publication that was read. */
  readonly unverified?: boolean;
  /** The formula holds only with its inputs in the units that they have here. */
  readonly empirical?: boolean;
  /** The step only changes the unit of its input. */
  readonly conversion?: boolean;
}

/** A Term, or a plain number in N, mm and MPa. */
export type Value = Term | number;

const bare: Annotation = {};
const noInputs: readonly Value[] = [];

/** A value that knows its formula and inputs, or else its source. A calculation is a graph of these. */
export class Term {
  constructor(
    readonly symbol: string,
    readonly value: number,
    readonly about: Annotation = bare,
    readonly formula: Formula | undefined = undefined,
    readonly inputs: readonly Value[] = noInputs,
    readonly origin: Origin | undefined = undefined,
    readonly source: string | undefined = undefined,
  ) {}

  get unit(): string {
    return this.about.unit ?? '';
  }

  /** The same step with more said about it. */
  with(about: Annotation, symbol: string = this.symbol): Term {
    return new Term(
      symbol,
      this.value,
      { ...this.about, ...about },
      this.formula,
      this.inputs,
      this.origin,
      this.source,
    );
  }

  /** The same step under a code's clause. */
  cite(clause: string): Term {
    // Written out, as a spread here takes longer than all the arithmetic of a check.
    const { unit, label, role, condition, unverified, empirical, conversion } = this.about;
    const about: Required<Record<keyof Annotation, unknown>> & Annotation = {
      unit,
      label,
      clause,
      role,
      condition,
      unverified,
      empirical,
      conversion,
    };
    return new Term(this.symbol, this.value, about, this.formula, this.inputs, this.origin, this.source);
  }

  /** The same step under a code's own symbol. */
  named(symbol: string): Term {
    return new Term(symbol, this.value, this.about, this.formula, this.inputs, this.origin, this.source);
  }

  /** The same step, read after others that its formula does not use: those that chose its branch. */
  after(...grounds: readonly Value[]): Term {
    const inputs = [...this.inputs, ...grounds];
    return new Term(this.symbol, this.value, this.about, this.formula, inputs, this.origin, this.source);
  }

  valueOf(): number {
    return this.value;
  }
}

export const valueOf = (value: Value): number => (typeof value === 'number' ? value : value.value);

/** The tag that {@link term} returns. */
export type FormulaTag = (strings: readonly string[], ...inputs: Value[]) => Term;

/**
 * Defines a step by its formula, which is both what is computed and what is printed.
 *
 * ```ts
 * const area = term('A', { unit: 'mm2' })`${b} * ${h}`;
 * ```
 */
export function term(symbol: string, about: Annotation = bare): FormulaTag {
  return (strings, ...inputs) => {
    const formula = formulaOf(strings);
    return new Term(symbol, formula.evaluate(inputs), about, formula, inputs);
  };
}
