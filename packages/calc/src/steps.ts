import type { Origin, Role, Term } from './term.js';

/** One line of a calculation. `formula`, evaluated on `inputs`, gives `value`. */
export interface Step {
  symbol: string;
  formula?: string;
  inputs?: Record<string, number>;
  value: number;
  unit: string;
  label?: string;
  clause?: string;
  /** Of a step with no formula: the input, the table and its row, the default, the override or the analysis. */
  source?: string;
  origin?: Origin;
  condition?: string;
  role?: Role;
  unverified?: true;
  /** The formula holds only in the units that its inputs have. */
  empirical?: true;
  /** Only a change of unit, which a sheet may fold away. */
  conversion?: true;
}

const reserved = /^(pi|sqrt|min|max|abs|exp|ln|a?sin|a?cos|a?tan)$/;

/** Users' names (of load cases, say) reach symbols, so anything but letters, digits and `_` is replaced. */
function safeSymbol(symbol: string): string {
  const safe = symbol.replace(/\W+/g, '_');
  return /^[A-Za-z]/.test(safe) && !reserved.test(safe) ? safe : `x_${safe}`;
}

/** The Terms behind these, inputs first. Two Terms that say the same thing count as one. */
function inReadingOrder(roots: readonly Term[]): { terms: Term[]; places: Map<Term, number> } {
  const terms: Term[] = [];
  const places = new Map<Term, number>();
  const byContent = new Map<string, number>();
  function visit(term: Term): number {
    const seen = places.get(term);
    if (seen !== undefined) return seen;
    const inputs = term.inputs.map((input) => (typeof input === 'number' ? `=${input}` : visit(input)));
    const content = `${term.symbol}|${term.value}|${term.formula?.strings.join('$') ?? term.source}|${inputs.join()}`;
    const place = byContent.get(content) ?? terms.push(term) - 1;
    byContent.set(content, place);
    places.set(term, place);
    return place;
  }
  roots.forEach(visit);
  return { terms, places };
}

function uniqueSymbols(terms: readonly Term[]): string[] {
  const wanted = terms.map(({ symbol }) => safeSymbol(symbol));
  const counts = new Map<string, number>();
  for (const symbol of wanted) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const taken = new Set(wanted);
  return wanted.map((symbol) => {
    if (counts.get(symbol) === 1) return symbol;
    let suffix = 1;
    while (taken.has(`${symbol}_${suffix}`)) suffix++;
    taken.add(`${symbol}_${suffix}`);
    return `${symbol}_${suffix}`;
  });
}

/** The whole calculation of these Terms in the order of reading, ending with the last of them. */
export function stepsOf(...roots: readonly Term[]): Step[] {
  const { terms, places } = inReadingOrder(roots);
  const symbols = uniqueSymbols(terms);

  function written({ formula, inputs: values, source, origin }: Term): Partial<Step> {
    if (!formula)
      return { source: origin === 'input' || origin === 'override' ? `${origin}: ${source}` : source, origin };
    const inputs: Record<string, number> = {};
    const names = values.slice(0, formula.strings.length - 1).map((input) => {
      if (typeof input === 'number') return input < 0 ? `(${input})` : String(input);
      const name = symbols[places.get(input) as number] as string;
      inputs[name] = input.value;
      return name;
    });
    const text = formula.strings.reduce((whole, part, index) => `${whole}${names[index - 1]}${part}`);
    return { formula: text.replace(/\s+/g, ' ').trim(), inputs };
  }

  return terms.map((term, index) => {
    const { label, clause, condition, role, unverified, empirical, conversion } = term.about;
    const step: Step = { symbol: symbols[index] as string, ...written(term), value: term.value, unit: term.unit };
    if (label) step.label = label;
    if (clause) step.clause = clause;
    if (condition) step.condition = condition;
    if (typeof role === 'string') step.role = role;
    if (unverified) step.unverified = true;
    if (empirical) step.empirical = true;
    if (conversion) step.conversion = true;
    return step;
  });
}
