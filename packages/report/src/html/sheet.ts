import type { ElementResult, JobResult } from '@timbercodes/profile';
import { escapeCharacter } from '@timbercodes/units';
import { sideBySideGrid, comparisonFinder } from '../comparison.js';
import { inputsById } from '../inputs.js';
import { type Content, Markup, markup } from '../markup.js';
import { byElement, type ReportSettings, unitsOf } from '../settings.js';
import { elementHeading, headFacts, noteLists, responsibility, summaryGrid, withoutEmptyColumns } from '../wording.js';
import { causesMarkup, inputsMarkup, resultMarkup } from './element.js';
import { notesMarkup, page, statusMarkup, tableMarkup } from './parts.js';

function elementsMarkup(job: JobResult, settings: ReportSettings): Content {
  const units = unitsOf(job, settings);
  const inputs = inputsById(settings.job, job);
  const comparisonsOf = comparisonFinder(job);
  return byElement(job).map((results) => {
    const first = results[0] as ElementResult;
    const given = inputs.get(String(first['element'] ?? first.id));
    const codeHeading = (result: ElementResult): Markup =>
      markup`<h2>${result.id} under ${result.code} <small>${result.edition}</small></h2>`;
    return markup`<section><h2>${elementHeading(first)}${!job.comparison && markup` <small>${first.code}, ${first.edition}</small>`}</h2>${[
      given && inputsMarkup(given),
      job.comparison && [tableMarkup(sideBySideGrid(results), '', true), causesMarkup(comparisonsOf(first), first)],
      results.map((result) => [job.comparison && codeHeading(result), resultMarkup(result, units)]),
    ]}</section>`;
  });
}

/** The job with the code, or the codes, that the result is of, as those may have come from elsewhere. */
function withCodesUsed(written: unknown, { results, comparison }: JobResult): unknown {
  if (typeof written !== 'object' || written === null) return written;
  const codes = [...new Set(results.map(({ code }) => code))];
  const used = comparison ? { codes } : { code: codes[0] };
  return {
    ...Object.fromEntries(Object.entries(written).filter(([key]) => !Object.hasOwn(used, key.toLowerCase()))),
    ...used,
  };
}

/** `<` is escaped, so that no text of the job can end the element. */
function embedded(job: unknown): Content {
  const json = job !== undefined && new Markup(JSON.stringify(job).replace(/[<>&\u2028\u2029]/g, escapeCharacter));
  return json && markup`<script type="application/json" id="timber-job">${json}</script>`;
}

/** The calculation sheet: one file that opens offline and prints on A4 or Letter. Ask `check` for `exhibits` to have its drawings. */
export function resultHtml(job: JobResult, settings: ReportSettings = {}): string {
  const title = job.title ?? 'Timber calculation';
  const body = [
    markup`<header><h1>${title}: ${statusMarkup(job.status)}</h1><p>${headFacts(job).map(([name, text]) => markup`<small>${name}</small> ${text} &emsp;`)}</p></header>`,
    tableMarkup(withoutEmptyColumns(summaryGrid(job)), '', true),
    noteLists(job).map(notesMarkup),
    elementsMarkup(job, settings),
    markup`<footer>${responsibility} ${settings.job !== undefined && 'This file holds its job: give it to timber to run it again.'}</footer>`,
  ];
  return page(title, body, [
    markup`<meta name="generator" content="${job.generator}">`,
    embedded(withCodesUsed(settings.job, job)),
  ]);
}
