import { type Annotation, type Origin, Term, type Value } from './term.js';

/** Makes a step that has a source in place of a formula. */
export type Leaf = (symbol: string, value: number, source: string, about?: Annotation) => Term;

const leaf =
  (origin: Origin): Leaf =>
  (symbol, value, source, about) =>
    new Term(symbol, value, about, undefined, undefined, origin, source);

/** The user's input; `source` is its field, such as `section.b`. */
export const given: Leaf = /* @__PURE__ */ leaf('input');

/** A table's cell; `source` names the table, the row chosen and why. */
export const tabulated: Leaf = /* @__PURE__ */ leaf('table');

/** A figure that a rule fixes; `source` says which rule or case. */
export const constant: Leaf = /* @__PURE__ */ leaf('constant');

/** A default; `source` is a sentence, and joins the result's assumptions if a reported check rests on it. */
export const assumed: Leaf = /* @__PURE__ */ leaf('default');

/** The engineer's own value for a factor. */
export const overridden: Leaf = /* @__PURE__ */ leaf('override');

/** The output of a solver; `source` says what was solved and where the value stands. */
export const analysed: Leaf = /* @__PURE__ */ leaf('analysis');

/** A Term as it is, or a plain number as an input under this symbol. */
export function asTerm(value: Value, symbol: string, unit?: string): Term {
  return typeof value === 'number' ? given(symbol, value, symbol, { unit }) : value;
}
