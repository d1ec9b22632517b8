import type { Expression } from './expression.js';
import { compile, inputIndex } from './formula.js';
import type { Role, Term, Value } from './term.js';

/**
 * Splits a product of factors by their roles. A `min` or `max` takes the roles of its winner; plain numbers, lengths
 * and areas are geometry. What has no role and is no product is left out, so the shares multiply to the value only if
 * every factor is accounted for.
 */
export function sharesByRole(root: Term): Partial<Record<Role, number>> {
  const shares: Partial<Record<Role, number>> = {};
  const add = (role: Role, value: number, power: number): void => {
    shares[role] = (shares[role] ?? 1) * Math.abs(value) ** power;
  };

  function visit(input: Value, power: number): void {
    if (typeof input === 'number') return add('geometry', input, power);
    const { role, conversion } = input.about;
    if (typeof role === 'string') return add(role, input.value, power);
    if (role) return Object.entries(role).forEach(([name, share]) => add(name as Role, share, power));
    if (/^mm\d?$/.test(input.unit)) return add('geometry', input.value, power);
    if (conversion) return visit(input.inputs[0] as Value, power);
    if (input.formula) split(input.formula.expression, input.inputs, power);
  }

  function split(node: Expression, inputs: readonly Value[], power: number): void {
    const value = (part: Expression): number => compile(part)(inputs);
    if (node.type === 'number' || (node.type === 'name' && node.name === 'pi')) add('geometry', value(node), power);
    else if (node.type === 'name') visit(inputs[inputIndex(node.name)] as Value, power);
    else if (node.type === 'negate') split(node.operand, inputs, power);
    else if (node.type === 'call') {
      const [operand] = node.args as [Expression];
      if (node.name === 'sqrt') split(operand, inputs, power / 2);
      if (node.name === 'abs') split(operand, inputs, power);
      if (node.name === 'min' || node.name === 'max') {
        split(node.args.find((arg) => value(arg) === value(node)) ?? operand, inputs, power);
      }
    } else if (node.operator === '^') split(node.left, inputs, power * value(node.right));
    else if (node.operator === '*' || node.operator === '/') {
      split(node.left, inputs, power);
      split(node.right, inputs, node.operator === '*' ? power : -power);
    }
  }

  visit(root, 1);
  return shares;
}
