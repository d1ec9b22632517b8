import { type Expression, type FunctionName, type Operator, parseFormula } from './expression.js';
import type { Value } from './term.js';

type Evaluator = (inputs: readonly Value[]) => number;

/** A template, parsed once. In `expression` the inputs are named `_0`, `_1` and so on. */
export interface Formula {
  readonly strings: readonly string[];
  readonly expression: Expression;
  readonly evaluate: Evaluator;
}

// A template's strings are the same object at every call.
const parsed = new WeakMap<readonly string[], Formula>();

export function formulaOf(strings: readonly string[]): Formula {
  let formula = parsed.get(strings);
  if (!formula) {
    const expression = parseFormula(strings.reduce((text, part, index) => `${text}_${index - 1}${part}`));
    formula = { strings, expression, evaluate: compile(expression) };
    parsed.set(strings, formula);
  }
  return formula;
}

/** The input that a name in a template's expression stands for. */
export const inputIndex = (name: string): number => Number(name.slice(1));

const unary: Readonly<Record<Exclude<FunctionName, 'min' | 'max'>, (x: number) => number>> = {
  sqrt: Math.sqrt,
  abs: Math.abs,
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
};

/** Turns an expression into closures. */
export function compile(node: Expression): Evaluator {
  switch (node.type) {
    case 'number': {
      const { value } = node;
      return () => value;
    }
    case 'name':
      return compileName(node.name);
    case 'negate': {
      const operand = compile(node.operand);
      return (inputs) => -operand(inputs);
    }
    case 'call':
      return compileCall(node.name, node.args.map(compile));
    case 'binary':
      return node.operator === '^' && !wholePower(node) ? compilePower(node.left, node.right) : compileChain(node);
  }
}

function compilePower(base: Expression, exponent: Expression): Evaluator {
  const [left, right] = [compile(base), compile(exponent)];
  return (inputs) => left(inputs) ** right(inputs);
}

/** A square, cube or fourth power, which products give several times quicker than Math.pow. */
function wholePower(node: Expression): { base: Expression; power: number } | undefined {
  if (node.type !== 'binary' || node.operator !== '^' || node.right.type !== 'number') return undefined;
  return [2, 3, 4].includes(node.right.value) ? { base: node.left, power: node.right.value } : undefined;
}

/** One operand of a chain: an input by its index, else an inner formula, else a number; to a power from 1 to 4. */
interface Link {
  readonly operator: Operator;
  readonly index: number;
  readonly inner: Evaluator | undefined;
  readonly number: number;
  readonly power: number;
}

function linkOf(operator: Operator, node: Expression): Link {
  const { base, power } = wholePower(node) ?? { base: node, power: 1 };
  const name = base.type === 'name' ? base.name : '';
  const index = /^_\d+$/.test(name) ? inputIndex(name) : -1;
  const number = base.type === 'number' ? base.value : name === 'pi' ? Math.PI : NaN;
  return { operator, index, inner: index < 0 && Number.isNaN(number) ? compile(base) : undefined, number, power };
}

/** `a * b / c + d` is worked from left to right in one loop, as a call for each operand would cost more than its arithmetic. */
function compileChain(last: Expression): Evaluator {
  const links: Link[] = [];
  let node = last;
  for (; node.type === 'binary' && node.operator !== '^'; node = node.left)
    links.unshift(linkOf(node.operator, node.right));
  links.unshift(linkOf('*', node));
  return (inputs) => {
    let result = 1;
    for (let at = 0; at < links.length; at++) {
      const link = links[at] as Link;
      // Each `+` tells the engine that this is a number, which it would otherwise put in a box.
      let operand: number;
      if (link.index >= 0) {
        const input = inputs[link.index] as Value;
        operand = typeof input === 'number' ? +input : +input.value;
      } else operand = link.inner === undefined ? +link.number : +link.inner(inputs);
      const { operator, power } = link;
      if (power > 1) {
        const square = operand * operand;
        operand = power === 2 ? square : power === 3 ? square * operand : square * square;
      }
      if (operator === '*') result *= operand;
      else if (operator === '/') result /= operand;
      else if (operator === '+') result += operand;
      else result -= operand;
    }
    return result;
  };
}

function compileName(name: string): Evaluator {
  if (name === 'pi') return () => Math.PI;
  if (!/^_\d+$/.test(name)) throw new SyntaxError(`A formula names ${name}; pass it as \${${name}}`);
  const index = inputIndex(name);
  return (inputs) => {
    const input = inputs[index] as Value;
    return typeof input === 'number' ? input : input.value;
  };
}

function compileCall(name: FunctionName, args: readonly Evaluator[]): Evaluator {
  if (name === 'min') return args.reduce((a, b) => (inputs) => Math.min(a(inputs), b(inputs)));
  if (name === 'max') return args.reduce((a, b) => (inputs) => Math.max(a(inputs), b(inputs)));
  const apply = unary[name];
  const operand = args[0] as Evaluator;
  return (inputs) => apply(operand(inputs));
}
