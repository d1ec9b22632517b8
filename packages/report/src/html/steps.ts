import type { Calculation, Line } from '../calculation.js';
import { type Markup, markup } from '../markup.js';
import { lineMath, withSymbols } from './math.js';

function flags({ step }: Line): Markup {
  return markup`${step.origin === 'override' && markup`<b class="flag override">override</b> `}${step.unverified && markup`<b class="flag unverified">unverified</b> `}${
    step.origin === 'default' && markup`<b class="flag default">default</b> `
  }`;
}

const described = (remarks: string, clause?: string): Markup =>
  markup`${withSymbols(remarks)}${clause && markup`${remarks && '; '}<cite>${clause}</cite>`}`;

const classOf = ({ step }: Line): string => (step.origin === 'override' || step.unverified ? ' marked' : '');

function value(line: Line): Markup {
  const { label, source, origin, condition, clause } = line.step;
  // The user's own input needs no more than its name.
  const from = origin === 'input' && label ? undefined : source?.replace(/^input: /, '');
  const remarks = [label, from?.replace(/\.$/, ''), condition].filter(Boolean).join('; ');
  return markup`<div class="value${classOf(line)}"><span>${lineMath(line)}</span> <small>${flags(line)}${described(remarks, clause)}</small></div>`;
}

function formula(line: Line): Markup {
  const { label, condition, clause, empirical } = line.step;
  const remarks = [label, condition, empirical && 'in the units shown'].filter(Boolean).join('; ');
  return markup`<div class="step${classOf(line)}"><div class="math">${lineMath(line)}</div><small>${flags(line)}${described(remarks, clause)}</small></div>`;
}

/** The values that a calculation starts from, then its formulas in order. */
export function stepsMarkup({ carried, lines }: Calculation): Markup {
  const values = lines.filter(({ step }) => !step.formula);
  const above = carried.map(
    (line) => markup`<span>${lineMath({ ...line, formula: undefined, results: line.results.slice(0, 1) })}</span> `,
  );
  return markup`${carried.length > 0 && markup`<p class="above"><small>From above:</small> ${above}</p>`}${
    values.length > 0 && markup`<div class="values">${values.map(value)}</div>`
  }${lines.filter(({ step }) => step.formula).map(formula)}`;
}
