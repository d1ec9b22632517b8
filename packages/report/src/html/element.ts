import type { CheckResult, Comparison, ElementResult } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import { calculator } from '../calculation.js';
import { causesGrid, comparisonName, splitsIntoCauses } from '../comparison.js';
import type { Inputs } from '../inputs.js';
import { type Content, type Markup, markup } from '../markup.js';
import { causesSvg } from '../svg/causes.js';
import {
  checkName,
  checksGrid,
  fireTime,
  formatUtilisation,
  noteLists,
  partsGrid,
  withoutEmptyColumns,
  worstParts,
} from '../wording.js';
import { exhibitMarkup, figureMarkup, notesMarkup, statusMarkup, tableMarkup } from './parts.js';
import { stepsMarkup } from './steps.js';

export function inputsMarkup(inputs: Inputs = []): Markup {
  const long = ([, lines]: Inputs[number]): boolean => lines.some((line) => line.length > 48);
  const entry = (input: Inputs[number]): Markup =>
    markup`<div${long(input) && markup` class="long"`}><dt>${input[0]}</dt><dd>${input[1].map((line, index) => [index > 0 && markup`<br>`, line])}</dd></div>`;
  return markup`<dl class="inputs">${[...inputs.filter((input) => !long(input)), ...inputs.filter(long)].map(entry)}</dl>`;
}

function checkMarkup(check: CheckResult, steps: Markup, attribute: Content): Markup {
  const where = [check.clause, check.combination, check.location, fireTime(check)].filter(Boolean).join(' · ');
  return markup`<details ${attribute}><summary>${checkName(check)}: ${formatUtilisation(check.utilisation)} ${statusMarkup(check.status)} <small>${where}</small></summary>${
    check.reason && markup`<p class="fail">${check.reason}</p>`
  }${steps}</details>`;
}

/** Every check; where there are many parts, each check at its worst. */
function checksShown(result: ElementResult): readonly CheckResult[] {
  const worst = new Set(worstParts(result).values());
  return result.checks.filter((check) => result.checks.length <= 24 || worst.has(check));
}

export function checksMarkup(result: ElementResult, units: UnitSystem): Content {
  const shown = checksShown(result);
  return [
    shown.length > 0 && tableMarkup(withoutEmptyColumns(checksGrid(shown, units)), '', true),
    shown.length < result.checks.length && tableMarkup(partsGrid(result.checks), 'Utilisation of every part', true),
  ];
}

export function exhibitsMarkup({ exhibits = [] }: ElementResult, units: UnitSystem): Content {
  return [exhibits.filter(({ type }) => type !== 'table'), exhibits.filter(({ type }) => type === 'table')].map(
    (some) => markup`<div class="exhibits">${some.map((exhibit) => exhibitMarkup(exhibit, units))}</div>`,
  );
}

/** The steps of each check; where there are many parts, of the worst. A closed check is named, so that a page can find it again. */
export function workingMarkup(result: ElementResult, units: UnitSystem, open: boolean): Content {
  const worked = checksShown(result);
  const shared = calculator(units);
  return [
    worked.length < result.checks.length &&
      markup`<p><small>The steps are those of the worst part in each check; the JSON result holds those of every part.</small></p>`,
    worked.map((check) =>
      // A check that is opened alone must stand alone.
      open
        ? checkMarkup(check, stepsMarkup(shared(check.steps)), 'open')
        : checkMarkup(
            check,
            stepsMarkup(calculator(units)(check.steps)),
            markup`data-name="${result.id} ${result.code} ${checkName(check)}"`,
          ),
    ),
  ];
}

/** One element under one code, on a sheet. */
export function resultMarkup(result: ElementResult, units: UnitSystem): Content {
  return [
    checksMarkup(result, units),
    noteLists(result).map(notesMarkup),
    exhibitsMarkup(result, units),
    workingMarkup(result, units, true),
  ];
}

/** Why the codes differ on one element. */
export function causesMarkup(comparisons: readonly Comparison[], baseline: ElementResult): Content {
  const named = (name: string): Comparison[] => comparisons.filter((entry) => comparisonName(entry) === name);
  const charted = [...new Set(comparisons.filter(splitsIntoCauses).map(comparisonName))];
  return (
    comparisons.length > 0 && [
      markup`<h3>Why the codes differ</h3><p><small>Each code's utilisation over that of ${baseline.code}, as a product of causes. A factor above 1 asks for more timber. In a deflection, loads stands for the whole deflection, with stiffness and creep; an interaction or a limit is all other.</small></p>`,
      charted.map((name) => figureMarkup(name, markup`<div class="chart">${causesSvg(named(name))}</div>`)),
      tableMarkup(causesGrid(comparisons)),
    ]
  );
}
