import type { CheckResult, Comparison, ElementResult, JobResult } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import { calculator } from '../calculation.js';
import { causesGrid, comparisonName, comparisonsOf, sideBySideGrid, splitsIntoCauses } from '../comparison.js';
import type { Inputs } from '../inputs.js';
import { type Content, type Markup, markup } from '../markup.js';
import { causesSvg } from '../svg/causes.js';
import {
  checkName,
  checksGrid,
  fireTime,
  formatUtilisation,
  noteLists,
  withoutEmptyColumns,
  worstParts,
} from '../wording.js';
import { exhibitMarkup, figureMarkup, notesMarkup, statusMarkup, tableMarkup } from './parts.js';
import { stepsMarkup } from './steps.js';

export interface View {
  readonly units: UnitSystem;
  /** Whether the steps of each check are open. */
  readonly open: boolean;
}

export function inputsMarkup(inputs: Inputs = []): Markup {
  const entries = inputs.map(
    ([field, lines]) =>
      markup`<div><dt>${field}</dt><dd>${lines.map((line, index) => [index > 0 && markup`<br>`, line])}</dd></div>`,
  );
  return markup`<dl class="inputs">${entries}</dl>`;
}

function checkMarkup(check: CheckResult, steps: Markup, open: boolean): Markup {
  const where = [check.clause, check.combination, check.location, fireTime(check)].filter(Boolean).join(' · ');
  return markup`<details${open && ' open'}><summary>${checkName(check)}: ${formatUtilisation(check.utilisation)} ${statusMarkup(check.status)} <small>${where}</small></summary>${
    check.reason && markup`<p class="fail">${check.reason}</p>`
  }${steps}</details>`;
}

/** One element under one code. Of a check with many parts, the steps of the worst part and of those that fail. */
export function resultMarkup(result: ElementResult, { units, open }: View): Markup {
  const pictures = (result.exhibits ?? []).filter(({ type }) => type !== 'table');
  const tables = (result.exhibits ?? []).filter(({ type }) => type === 'table');
  const worst = new Set(worstParts(result).values());
  const worked = result.checks.filter((check) => result.checks.length <= 24 || worst.has(check));
  const shared = calculator(units);
  // A check that is opened alone must stand alone.
  const steps = (check: CheckResult): Markup => stepsMarkup((open ? shared : calculator(units))(check.steps));
  return markup`${[
    result.checks.length > 0 && tableMarkup(withoutEmptyColumns(checksGrid(result.checks, units)), '', true),
    noteLists(result).map(notesMarkup),
    [pictures, tables].map(
      (exhibits) => markup`<div class="exhibits">${exhibits.map((exhibit) => exhibitMarkup(exhibit, units))}</div>`,
    ),
    worked.length < result.checks.length &&
      markup`<p><small>The steps are those of the worst part in each check; the JSON result holds those of every part.</small></p>`,
    worked.map((check) => checkMarkup(check, steps(check), open)),
  ]}`;
}

/** The codes in columns, and why they differ. */
export function comparisonMarkup(job: JobResult, results: readonly ElementResult[]): Content {
  const baseline = results[0] as ElementResult;
  const comparisons = comparisonsOf(job, baseline);
  const named = (name: string): Comparison[] => comparisons.filter((entry) => comparisonName(entry) === name);
  const charted = [...new Set(comparisons.filter(splitsIntoCauses).map(comparisonName))];
  return [
    tableMarkup(sideBySideGrid(results), '', true),
    comparisons.length > 0 && [
      markup`<h3>Why the codes differ</h3><p><small>Each code's utilisation over that of ${baseline.code}, as a product of causes. A factor above 1 asks for more timber. In a deflection, loads stands for the whole deflection, with stiffness and creep; an interaction or a limit is all other.</small></p>`,
      charted.map((name) => figureMarkup(name, causesSvg(named(name)))),
      tableMarkup(causesGrid(comparisons)),
    ],
  ];
}
