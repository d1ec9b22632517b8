/** The style of everything inside an element of the class `timber`. Set its `--timber-*` colours for a dark page. */
export const stylesheet = `
.timber { --rule: var(--timber-rule, #d4d4d4); --soft: var(--timber-soft, #555); --tint: var(--timber-tint, #f4f2ed);
  font: 13px/1.35 system-ui, -apple-system, 'Segoe UI', sans-serif; overflow-wrap: anywhere; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
.timber h1 { font-size: 1.55em; margin: 0 0 .15em; }
.timber h2 { font-size: 1.25em; margin: 1.1em 0 .3em; padding: 0 0 .1em; border: 0; border-bottom: 1.5px solid; }
.timber h3, .timber summary { font-size: 1.04em; font-weight: 600; margin: .7em 0 .25em; }
.timber h4, .timber caption, .timber figcaption { font-size: .95em; font-weight: 600; margin: .5em 0 .1em; text-align: left; }
.timber h2, .timber h3, .timber h4, .timber summary, .timber caption, .timber .above { break-after: avoid; }
.timber p { margin: .25em 0; line-height: inherit; }
.timber ul { margin: 0; padding-left: 1.2em; font-size: .92em; list-style: disc; }
.timber li + li { margin-top: 0; }
.timber small, .timber footer { color: var(--soft); font-size: .82em; font-weight: 400; }
.timber sub { line-height: 0; }
.timber cite { font-style: normal; display: inline-block; }
.timber footer { margin-top: 1em; padding-top: .4em; border-top: 1px solid var(--rule); }
.timber .scroll { overflow-x: auto; max-width: 100%; }
.timber table { display: table; border-collapse: collapse; margin: .2em 0; font-size: .92em; overflow-wrap: normal; }
.timber .exhibits .scroll:not(:has(tr:nth-child(16))) { break-inside: avoid; }
.timber thead { break-after: avoid; }
.timber .wide table { width: 100%; }
.timber th, .timber td { padding: .12em .45em; border: 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
.timber th { background: var(--tint); font-weight: 600; }
.timber .figure { text-align: right; font-variant-numeric: tabular-nums; }
.timber td.figure { white-space: nowrap; }
.timber tr, .timber figure, .timber .step, .timber .value, .timber li { break-inside: avoid; }
.timber .pass { color: var(--timber-pass, #11693a); font-weight: 600; }
.timber .fail { color: var(--timber-fail, #b91c1c); font-weight: 700; }
.timber .incomplete { color: var(--timber-incomplete, #9a5b00); font-weight: 700; }
.timber .alert { border-left: 3px solid #e6a817; padding-left: .6em; margin: .4em 0; }
.timber .inputs { columns: 2 19em; margin: .3em 0; font-size: .92em; }
.timber .inputs div { display: grid; grid-template-columns: minmax(8.5em, max-content) 1fr; gap: .6em; break-inside: avoid; }
.timber .inputs .long { column-span: all; }
.timber dt { color: var(--soft); }
.timber dd { margin: 0; }
.timber .exhibits { display: flex; flex-wrap: wrap; gap: .2em 1.1em; align-items: flex-start; }
.timber figure { margin: 0; max-width: 100%; }
.timber svg { display: block; max-width: 100%; height: auto; }
.timber details { margin: 0; }
.timber details[data-name] > summary { margin: .3em 0; padding: .4em .6em; border-radius: 4px; }
.timber details[data-name] > :not(summary) { margin-left: .7em; }
.timber figure:has(> .chart) { overflow-x: auto; }
.timber .chart { min-width: 36em; }
.timber summary { background: var(--tint); padding: .2em .45em; cursor: pointer; }
.timber .above span { display: inline-block; margin-right: .7em; }
.timber .values { columns: 2 19em; padding-bottom: .2em; }
.timber .value { padding-left: 1em; text-indent: -1em; }
.timber .value * { text-indent: 0; }
.timber .step { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: center; padding: .14em 0; border-top: 1px solid var(--rule); }
.timber .step small { flex: 1 1 9em; text-align: right; }
.timber .math { max-width: 100%; overflow-x: auto; overflow-y: hidden; padding: 1px 0; }
.timber math { font-family: 'Latin Modern Math', 'Cambria Math', 'STIX Two Math', math; font-size: 1.02em; }
.timber .marked { background: #e6a81726; }
.timber .flag { padding: 0 .35em; border: 1px solid; border-radius: 3px; font-size: .9em; text-transform: uppercase; }
.timber .override { background: #6b21a8; color: #fff; }
.timber .unverified { background: #fbbf24; color: #000; }
@media print {
  .timber { font-size: 8.5pt; }
  .timber svg { zoom: .88; }
  .timber summary { list-style: none; }
  .timber .scroll, .timber .math { overflow: visible; }
}`;

export const pageStyle = `
body { max-width: 60em; margin: 0 auto; padding: 1.5em 1em; color: #1a1a1a; background: #fff; }
@page { margin: 13mm 14mm 15mm; @bottom-right { content: counter(page) ' / ' counter(pages); font: 8pt system-ui, sans-serif; } }
@media print { body { max-width: none; padding: 0; } }`;
