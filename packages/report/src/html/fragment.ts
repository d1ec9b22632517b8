import type { Comparison, ElementResult, JobResult } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import { comparisonFinder, sideBySideGrid } from '../comparison.js';
import { inputsById } from '../inputs.js';
import { type Content, markup } from '../markup.js';
import { byElement, type ReportSettings, unitsOf } from '../settings.js';
import { noteBlocks } from '../study/notes.js';
import { elementHeading, formatUtilisation, noteLists } from '../wording.js';
import { causesMarkup, checksMarkup, exhibitsMarkup, inputsMarkup, workingMarkup } from './element.js';
import { listMarkup, notesMarkup, statusMarkup, tableMarkup } from './parts.js';

const folded = (name: string, summary: Content, body: Content): Content =>
  markup`<details data-name="${name}"><summary>${summary}</summary>${body}</details>`;

/** What was not checked and the warnings, which are never folded away. */
const alerts = (results: readonly ElementResult[]): Content =>
  noteBlocks(results.map((result) => ({ ...result, assumptions: [] }))).map(
    (block) => block.type === 'list' && block.items.length > 0 && listMarkup(block.title, block.items, true),
  );

function workings(result: ElementResult, units: UnitSystem): Content {
  const { id, code, assumptions, exhibits = [] } = result;
  return [
    workingMarkup(result, units, false),
    exhibits.length > 0 &&
      folded(`${id} ${code} exhibits`, 'Drawings, diagrams and tables', exhibitsMarkup(result, units)),
    noteLists({ assumptions }).map(notesMarkup),
  ];
}

function compared(comparisons: readonly Comparison[], results: readonly ElementResult[], units: UnitSystem): Content {
  return [
    tableMarkup(sideBySideGrid(results), '', true),
    alerts(results),
    results.map((result) =>
      folded(
        `${result.id} ${result.code}`,
        markup`${result.code}: ${formatUtilisation(result.utilisation)} ${statusMarkup(result.status)} <small>${result.edition}</small>`,
        [checksMarkup(result, units), workings(result, units)],
      ),
    ),
    causesMarkup(comparisons, results[0] as ElementResult),
  ];
}

/**
 * A result to be read on a screen, with each check closed, for an element of the class `timber` in a page that has the
 * `stylesheet`. Each part that opens has a `data-name` that stays the same from one result to the next.
 */
export function resultFragment(job: JobResult, settings: ReportSettings = {}): string {
  const units = unitsOf(job, settings);
  const inputs = inputsById(settings.job, job);
  const comparisonsOf = comparisonFinder(job);
  const sections = byElement(job).map((results) => {
    const first = results[0] as ElementResult;
    const given = inputs.get(String(first['element'] ?? first.id));
    return markup`<section><h2>${elementHeading(first)}${!job.comparison && markup` <small>${first.code}, ${first.edition}</small>`}</h2>${[
      given && inputsMarkup(given),
      job.comparison
        ? compared(comparisonsOf(first), results, units)
        : [checksMarkup(first, units), alerts(results), workings(first, units)],
    ]}</section>`;
  });
  return markup`${noteLists(job).map(notesMarkup)}${sections}`.text;
}
