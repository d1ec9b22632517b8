import { type Annotation, type Term, term, type Value } from './term.js';

/** Makes one step of any number of inputs. */
export type Combiner = (symbol: string, inputs: readonly Value[], about?: Annotation) => Term;

/** Formulas of each length are made once, so that they are parsed once. */
function combiner(open: string, separator: (index: number) => string, close: string): Combiner {
  const templates: (readonly string[])[] = [];
  return (symbol, inputs, about) => {
    const count = inputs.length;
    if (count === 0) return term(symbol, about)`0`;
    templates[count] ??= [open, ...Array.from({ length: count - 1 }, (_, index) => separator(index)), close];
    return term(symbol, about)(templates[count], ...inputs);
  };
}

/** a + b + …; 0 for no inputs. */
export const sum: Combiner = /* @__PURE__ */ combiner('', () => ' + ', '');

/** a * b * … */
export const product: Combiner = /* @__PURE__ */ combiner('', () => ' * ', '');

/** min(a, b, …) */
export const least: Combiner = /* @__PURE__ */ combiner('min(', () => ', ', ')');

/** max(a, b, …) */
export const greatest: Combiner = /* @__PURE__ */ combiner('max(', () => ', ', ')');

const alternating = /* @__PURE__ */ combiner('', (index) => (index % 2 ? ' + ' : ' * '), '');

/** a1 * b1 + a2 * b2 + …; 0 for no pairs. */
export function sumOfProducts(symbol: string, pairs: readonly (readonly [Value, Value])[], about?: Annotation): Term {
  return alternating(symbol, pairs.flat(), about);
}
