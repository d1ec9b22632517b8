import jsep from 'jsep';

export type Operator = '+' | '-' | '*' | '/' | '^';

export const functionNames = [
  'sqrt',
  'min',
  'max',
  'abs',
  'exp',
  'ln',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
] as const;
export type FunctionName = (typeof functionNames)[number];

/** The syntax tree of a formula. */
export type Expression =
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'name'; readonly name: string }
  | { readonly type: 'negate'; readonly operand: Expression }
  | { readonly type: 'binary'; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly type: 'call'; readonly name: FunctionName; readonly args: readonly Expression[] };

// jsep's table of operators is global, so it is left alone: its own `**` stands in for `^`.
const operators: Readonly<Record<string, Operator>> = { '+': '+', '-': '-', '*': '*', '/': '/', '**': '^' };

/** Reads the formula of a step. Throws a `SyntaxError` for anything outside the formula language. */
export function parseFormula(text: string): Expression {
  const refuse = (why: string): never => {
    throw new SyntaxError(`${why} in the formula "${text}"`);
  };

  function convert(node: jsep.CoreExpression): Expression {
    const child = (inner: jsep.Expression): Expression => convert(inner as jsep.CoreExpression);
    switch (node.type) {
      case 'Literal':
        return typeof node.value === 'number' ? { type: 'number', value: node.value } : refuse(`Found ${node.raw}`);
      case 'Identifier':
        return { type: 'name', name: node.name };
      case 'UnaryExpression':
        return node.operator === '-'
          ? { type: 'negate', operand: child(node.argument) }
          : refuse(`Found ${node.operator}`);
      case 'BinaryExpression': {
        const operator = operators[node.operator] ?? refuse(`Found ${node.operator}`);
        return { type: 'binary', operator, left: child(node.left), right: child(node.right) };
      }
      case 'CallExpression': {
        const name =
          functionNames.find((known) => known === node.callee['name']) ?? refuse('Found an unknown function');
        const count = node.arguments.length;
        if (name === 'min' || name === 'max' ? count === 0 : count !== 1) refuse(`${name} has ${count} arguments`);
        return { type: 'call', name, args: node.arguments.map(child) };
      }
      default:
        return refuse('Found no single expression');
    }
  }

  if (/[^\w\s.,()^*/+-]|\*\*/.test(text)) refuse('Found a foreign character');
  let tree: jsep.Expression;
  try {
    tree = jsep(text.replaceAll('^', '**'));
  } catch (error) {
    return refuse(error instanceof Error ? error.message : 'Found no expression');
  }
  if (hasSignedBase(text)) refuse('Write -(x^n) or (-x)^n');
  return convert(tree as jsep.CoreExpression);
}

/** `-x^2` is -(x²) on paper but (-x)² to jsep and to spreadsheets, so it is not allowed at all. */
function hasSignedBase(text: string): boolean {
  for (const match of text.matchAll(/(?:^|[-+*/^(,])\s*-\s*(?=([\w.]*\s*))/g)) {
    let at = match.index + match[0].length + (match[1]?.length ?? 0);
    for (let depth = 0; text[at] === '(' || (depth > 0 && at < text.length); at++) {
      if (text[at] === '(') depth++;
      if (text[at] === ')') depth--;
    }
    if (text.slice(at).trimStart().startsWith('^')) return true;
  }
  return false;
}
