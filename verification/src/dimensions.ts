// Dimensional analysis of formulas. Units are compared as written, so mm never passes for m or for in.
import type { Expression } from '@timbercodes/calc';

/** Exponents by unit; `any` is the dimension of a literal zero. */
type Dimension = Record<string, number> | 'any';

const derived = { MPa: 'N/mm2', psi: 'lbf/in2', Hz: '1/s', rad: '1' };

function combine(a, b, power): Dimension {
  if (a === 'any' || b === 'any') return 'any';
  const result = { ...a };
  for (const [unit, exponent] of Object.entries<number>(b)) result[unit] = (result[unit] ?? 0) + exponent * power;
  return Object.fromEntries(Object.entries<number>(result).filter(([, exponent]) => Math.abs(exponent) > 1e-9));
}

/** Reads `N*mm2/rad`: each `/` divides by the one unit after it. */
export function dimensionOf(unit: string): Dimension {
  return [...unit.matchAll(/([*/]?)([A-Za-z%]+)\^?([\d.]*)/g)].reduce<Dimension>(
    (sofar, [, operator, name, exponent]) =>
      combine(
        sofar,
        name in derived ? dimensionOf(derived[name]) : { [name]: 1 },
        (operator === '/' ? -1 : 1) * Number(exponent || 1),
      ),
    {},
  );
}

const show = (dimension) =>
  Object.entries(dimension)
    .map(([unit, power]) => `${unit}^${power}`)
    .join(' ') || 'a pure number';

function alike(a: Dimension, b: Dimension): Dimension {
  if (a === 'any' || b === 'any') return a === 'any' ? b : a;
  if (Object.keys(combine(a, b, -1)).length > 0) throw new Error(`${show(a)} meets ${show(b)}`);
  return a;
}

function literal(node: Expression): number | undefined {
  if (node.type === 'number') return node.value;
  if (node.type === 'negate') return -literal(node.operand);
  if (node.type === 'binary' && node.operator === '/') return literal(node.left) / literal(node.right);
}

function infer(node: Expression, unitOf: (name: string) => string): Dimension {
  const of = (inner) => infer(inner, unitOf);
  if (node.type === 'number') return node.value === 0 ? 'any' : {};
  if (node.type === 'name') return node.name === 'pi' ? {} : dimensionOf(unitOf(node.name));
  if (node.type === 'negate') return of(node.operand);
  if (node.type === 'call') {
    if (node.name === 'sqrt') return combine({}, of(node.args[0]), 0.5);
    const common = node.args.map(of).reduce(alike);
    return ['min', 'max', 'abs'].includes(node.name) ? common : alike({}, common);
  }
  const [left, right] = [of(node.left), of(node.right)];
  if (node.operator === '+' || node.operator === '-') return alike(left, right);
  if (node.operator !== '^') return combine(left, right, node.operator === '*' ? 1 : -1);
  const power = literal(node.right);
  return Number.isFinite(power) ? combine({}, left, power) : alike(alike({}, left), right);
}

/** Throws unless the expression, on inputs of these units, comes out in `unit`. */
export function proveDimensions(expression: Expression, unitOf: (name: string) => string, unit: string): void {
  alike(infer(expression, unitOf), dimensionOf(unit));
}
