import { type Expression, parseFormula } from '@timbercodes/calc';

const precedence = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };

/** A number as a spreadsheet's formula has it. */
export const numeral = (value: number): string => String(value).toUpperCase();

/** A step's formula in the spreadsheet's language, with a cell for each name. */
export function cellFormula(formula: string, cellOf: (name: string) => string): string {
  // Spreadsheets bind a minus tighter than a power, and powers from the left, so neither is left to them.
  function written(node: Expression, context = 0): string {
    const bracketed = (text: string, own: number): string => (own < context ? `(${text})` : text);
    switch (node.type) {
      case 'number':
        return numeral(node.value);
      case 'name':
        return node.name === 'pi' ? 'PI()' : cellOf(node.name);
      case 'negate':
        return bracketed(`-${written(node.operand, 4)}`, 0);
      case 'call':
        return `${node.name.toUpperCase()}(${node.args.map((argument) => written(argument)).join(',')})`;
      case 'binary': {
        const own = precedence[node.operator];
        const left = written(node.left, node.operator === '^' ? own + 1 : own);
        return bracketed(`${left}${node.operator}${written(node.right, own + 1)}`, own);
      }
    }
  }
  return written(parseFormula(formula));
}
