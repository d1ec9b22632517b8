// Stands in for calc's `term` under test (see vitest.config.ts). It throws for a formula whose dimensions do not work
// out, and logs those that do, so that unproved-formulas.mjs can tell whether every formula in the source was seen.
import { appendFileSync } from 'node:fs';
import { term as plainTerm } from '../../packages/calc/src/term.js';
import { proveDimensions } from './dimensions.js';

export { Term, valueOf } from '../../packages/calc/src/term.js';

const proved = new WeakMap<readonly string[], Set<string>>();

function log(strings) {
  const file = /packages\/[^\s:)]+\.ts/.exec(new Error().stack.split('proving-term.ts').at(-1))?.[0];
  if (process.env.PROVED_FORMULAS)
    appendFileSync(process.env.PROVED_FORMULAS, `${JSON.stringify([file, ...strings])}\n`);
}

export function term(symbol, about) {
  return (strings, ...inputs) => {
    const made = plainTerm(symbol, about)(strings, ...inputs);
    const units = inputs.map((input) => input?.unit ?? '');
    const key = `${units.join()}=${made.unit}`;
    if (proved.get(strings)?.has(key)) return made;
    try {
      if (!about?.empirical && !about?.conversion) {
        proveDimensions(made.formula.expression, (name) => units[name.slice(1)], made.unit);
      }
    } catch (cause) {
      // A caller's plain number has no unit to go by: such a use neither proves nor disproves the formula.
      if (inputs.some((input) => typeof input === 'number')) return made;
      const text = strings.reduce(
        (whole, part, index) => `${whole}${inputs[index - 1].symbol}[${units[index - 1]}]${part}`,
      );
      throw new Error(`${symbol}[${made.unit}] = ${text}: ${cause.message}`, { cause });
    }
    proved.set(strings, (proved.get(strings) ?? new Set()).add(key));
    log(strings);
    return made;
  };
}
