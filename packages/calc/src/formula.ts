import { type Expression, type FunctionName, parseFormula } from './expression.js';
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
    case 'binary': {
      const left = compile(node.left);
      const right = compile(node.right);
      switch (node.operator) {
        case '+':
          return (inputs) => left(inputs) + right(inputs);
        case '-':
          return (inputs) => left(inputs) - right(inputs);
        case '*':
          return (inputs) => left(inputs) * right(inputs);
        case '/':
          return (inputs) => left(inputs) / right(inputs);
        case '^':
          return (inputs) => left(inputs) ** right(inputs);
      }
    }
  }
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
