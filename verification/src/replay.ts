// Replays printed steps with JavaScript's own arithmetic, which shares nothing with calc's evaluator.
import { parseFormula, type Step } from '@timbercodes/calc';
import { Script } from 'node:vm';
import { proveDimensions } from './dimensions.js';

const { sqrt, min, max, abs, exp, log: ln, sin, cos, tan, asin, acos, atan, PI: pi } = Math;
const mathematics = { sqrt, min, max, abs, exp, ln, sin, cos, tan, asin, acos, atan, pi };
const compiled = new Map();

function evaluate(formula: string, inputs = {}) {
  const body = formula.replaceAll('^', '**').replace(/(?<![\w.])[A-Za-z_]\w*/g, (name) => `names.${name}`);
  if (!compiled.has(body)) compiled.set(body, new Script(`(names) => ${body}`).runInThisContext());
  return compiled.get(body)({ ...mathematics, ...inputs });
}

const agree = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b)) + 1e-12;

/** Throws unless each step follows from earlier ones, in value and in dimension, and the last is the utilisation. */
export function replay(check: { id: string; utilisation: number; steps: Step[] }): void {
  const earlier = new Map<string, Step>();
  for (const step of check.steps) {
    const { symbol, formula, inputs = {}, value, source } = step;
    try {
      if (earlier.has(symbol)) throw new Error('the symbol is taken');
      if (!Number.isFinite(value)) throw new Error(`its value is ${value}`);
      if (!formula && !source) throw new Error('it has no formula and no source');
      for (const [name, input] of Object.entries(inputs)) {
        if (earlier.get(name)?.value !== input) throw new Error(`${name} is not an earlier step`);
      }
      if (formula && !agree(evaluate(formula, inputs), value)) throw new Error(`it does not give ${value}`);
      if (formula && !step.empirical && !step.conversion) {
        proveDimensions(parseFormula(formula), (name) => earlier.get(name).unit, step.unit);
      }
    } catch (cause) {
      throw new Error(`${check.id}: ${symbol} = ${formula ?? source}: ${cause.message}`, { cause });
    }
    earlier.set(symbol, step);
  }
  if (!check.steps.some((step) => step.formula)) throw new Error(`${check.id}: no formula is shown`);
  if (check.steps.at(-1).value !== check.utilisation)
    throw new Error(`${check.id}: the last step is not the utilisation`);
}
