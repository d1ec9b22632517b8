import type { Exhibit, Note } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import { type Content, Markup, markup } from '../markup.js';
import { drawingSvg } from '../svg/drawing.js';
import { plotSvg } from '../svg/plot.js';
import { type Grid, gridOf } from '../wording.js';
import { withSymbols } from './math.js';
import { pageStyle, stylesheet } from './style.js';

export const statusMarkup = (status: string): Markup => markup`<span class="${status}">${status}</span>`;

export function tableMarkup({ headings, rows, figures }: Grid, title = '', wide = false): Markup {
  const align = (column: number): Content => figures[column] && markup` class="figure"`;
  const cell = (text: string, column: number): Markup =>
    markup`<td${align(column)}>${/^(pass|fail|incomplete)$/.test(text) ? statusMarkup(text) : text.endsWith(' FAIL') ? markup`<span class="fail">${text}</span>` : text}</td>`;
  return markup`<div class="scroll${wide && ' wide'}"><table>${title && markup`<caption>${title}</caption>`}<thead><tr>${headings.map(
    (heading, column) => markup`<th${align(column)}>${heading}</th>`,
  )}</tr></thead><tbody>${rows.map((row) => markup`<tr>${row.map(cell)}</tr>`)}</tbody></table>${
    rows.some((row) => row.some((text) => /\d \?( FAIL)?$/.test(text))) &&
    markup`<small>? rests on a value that is unverified.</small>`
  }</div>`;
}

export const figureMarkup = (title: string, svg: Markup): Markup =>
  markup`<figure><figcaption>${title}</figcaption>${svg}</figure>`;

export function exhibitMarkup(exhibit: Exhibit, units: UnitSystem): Markup {
  if (exhibit.type === 'table') return tableMarkup(gridOf(exhibit, units), exhibit.title);
  return figureMarkup(exhibit.title, exhibit.type === 'drawing' ? drawingSvg(exhibit, units) : plotSvg(exhibit, units));
}

export function listMarkup(title: string, items: readonly string[], alert = false): Markup {
  return markup`<div${alert && markup` class="alert"`}><h4>${title}</h4><ul>${items.map((item) => markup`<li>${withSymbols(item)}</li>`)}</ul></div>`;
}

export const notesMarkup = ([heading, notes]: readonly [string, readonly Note[]]): Markup =>
  listMarkup(
    heading,
    notes.map(({ message }) => message),
    heading !== 'Assumptions',
  );

/** A whole page that needs nothing else, and may load nothing else. */
export function page(title: string, body: Content, head?: Content): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${title}</title>
<style>${new Markup(pageStyle + stylesheet)}</style>
${head}
</head>
<body class="timber">
${body}
</body>
</html>
`.text;
}
