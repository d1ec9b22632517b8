import type { JobResult } from '@timbercodes/profile';
import { type Document, documentText, printable, resultText } from '@timbercodes/report';
import { InputError } from '@timbercodes/units';
import { once } from 'node:events';
import { extname } from 'node:path';
import { exitStatus } from './exit-status.js';
import { writeWhole } from './files.js';
import type { Format, OutputOptions } from './options.js';
import { clearProgress } from './progress.js';

const extensions: Readonly<Record<string, Format>> = { txt: 'text', htm: 'html', markdown: 'md' };

/** The format asked for, else that of the file's extension, else text. */
export function formatOf({ format, out }: OutputOptions, formats: readonly Format[]): Format {
  const extension = extname(out ?? '')
    .slice(1)
    .toLowerCase();
  const chosen = format ?? (out === undefined ? 'text' : (extensions[extension] ?? (extension as Format)));
  if (!formats.includes(chosen)) {
    const known = formats.map((name) => (name === 'text' ? '.txt' : `.${name}`)).join(', ');
    const print = extension === 'pdf' ? ' For a PDF, print the .html sheet from a browser.' : '';
    throw new InputError(
      '--out',
      `found "${out}", whose extension names no format. Use one of ${known}, or give --format.${print}`,
    );
  }
  if (chosen === 'xlsx' && out === undefined && process.stdout.isTTY)
    throw new InputError('--out', 'is missing. A spreadsheet needs a file, such as --out sheet.xlsx.');
  return chosen;
}

/** Colour goes only to a terminal, and not where NO_COLOR is set. */
const inColour = ({ out }: OutputOptions): boolean =>
  out === undefined && process.stdout.isTTY && !process.env['NO_COLOR'] && process.env['TERM'] !== 'dumb';

/** To the --out file, else to standard output. */
export function deliver(content: string | Uint8Array, { out }: OutputOptions): void {
  clearProgress();
  if (out === undefined) process.stdout.write(content);
  else save(out, content);
}

function save(file: string, content: Parameters<typeof writeWhole>[1]): void {
  writeWhole(file, content);
  process.stderr.write(`Wrote ${printable(file)}\n`);
}

async function deliverPieces(pieces: Generator<string>, { out }: OutputOptions): Promise<void> {
  clearProgress();
  if (out !== undefined) return save(out, pieces);
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

/** Control and direction characters that JSON.stringify leaves are escaped too, as the text may go to a terminal. */
export const jsonText = (data: unknown): string =>
  `${JSON.stringify(data, null, 2).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, printable)}\n`;

/** The same text, an element at a time. Each one's steps are dropped once written: a building's would not fit in memory. */
function* jsonPieces(result: JobResult): Generator<string> {
  const list = '\n  "results": [';
  const frame = jsonText({ ...result, results: [] });
  const cut = frame.indexOf(list) + list.length;
  yield frame.slice(0, cut);
  for (const [index, element] of result.results.entries()) {
    // Two lists deep, it is indented as in the whole.
    yield (index > 0 ? ',' : '') + jsonText([[element]]).slice('[\n  ['.length, -'\n  ]\n]\n'.length);
    for (const check of element.checks) check.steps = [];
  }
  yield `\n  ${frame.slice(cut)}`;
}

/** Whether a format shows drawings or tables, which cost time to make. */
export const needsExhibits = (format: Format): boolean => format !== 'json' && format !== 'csv';

async function render(
  result: JobResult,
  job: unknown,
  format: Format,
  options: OutputOptions,
): Promise<string | Uint8Array> {
  const settings = { units: options.units, job };
  if (format === 'html') return (await import('@timbercodes/report/html')).resultHtml(result, settings);
  if (format === 'md') return (await import('@timbercodes/report/markdown')).resultMarkdown(result, settings);
  if (format === 'xlsx') return (await import('@timbercodes/report/xlsx')).resultXlsx(result, settings);
  if (format === 'csv') return (await import('@timbercodes/report/csv')).resultCsv(result, settings);
  return resultText(result, { ...settings, steps: options.steps, colour: inColour(options) });
}

/** Writes a result, and sets the exit status from it. */
export async function deliverResult(
  result: JobResult,
  job: unknown,
  format: Format,
  options: OutputOptions,
): Promise<void> {
  process.exitCode = exitStatus[result.status];
  if (format === 'json') await deliverPieces(jsonPieces(result), options);
  else deliver(await render(result, job, format, options), options);
  if (options.out !== undefined && result.status !== 'pass') process.stderr.write(`The status is: ${result.status}\n`);
}

async function renderDocument(document: Document, format: Format, options: OutputOptions): Promise<string> {
  const table = document.blocks.find((block) => block.type === 'table');
  const plot = document.blocks.find((block) => block.type === 'plot');
  if (format === 'html') return (await import('@timbercodes/report/html')).documentHtml(document);
  if (format === 'md') return (await import('@timbercodes/report/markdown')).documentMarkdown(document);
  if (format === 'csv' && table) return (await import('@timbercodes/report/csv')).tableCsv(table, document.units);
  if (format === 'svg' && plot) return (await import('@timbercodes/report/svg')).pictureSvg(plot, document.units);
  if (format !== 'text')
    throw new InputError(
      '--format',
      `found ${format}, but this report has nothing to show in it. Use text, json or html.`,
    );
  return documentText(document, { colour: inColour(options) });
}

/** Writes a report that is no check of a job. `data` is what JSON shows; CSV holds the first table, SVG the first plot. */
export async function deliverDocument(
  document: Document,
  data: unknown,
  format: Format,
  options: OutputOptions,
): Promise<void> {
  const shown = { ...document, units: options.units ?? document.units };
  deliver(format === 'json' ? jsonText(data) : await renderDocument(shown, format, options), options);
}
