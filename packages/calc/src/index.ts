export { type Combiner, greatest, least, product, sum, sumOfProducts } from './combine.js';
export { convert } from './convert.js';
export { type Expression, type FunctionName, type Operator, parseFormula } from './expression.js';
export type { Formula } from './formula.js';
export { interpolate, type Table } from './interpolate.js';
export { analysed, assumed, asTerm, constant, given, type Leaf, overridden, tabulated } from './leaves.js';
export { sharesByRole } from './roles.js';
export { type Step, stepsOf } from './steps.js';
export { type Annotation, type FormulaTag, type Origin, type Role, Term, term, type Value, valueOf } from './term.js';
