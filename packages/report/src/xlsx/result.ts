import type { ElementResult, JobResult } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type ReportSettings, unitsOf } from '../settings.js';
import { sectionText } from '../sizing.js';
import { headFacts, responsibility } from '../wording.js';
import { addElement, headings, type Live, noteRows } from './element.js';
import { stepWidths } from './steps.js';
import type { Style } from './styles.js';
import { type Cell, type Row, type Sheet, workbook } from './workbook.js';

/** With more results than this, they share one sheet. */
const mostSheets = 60;
const mostRows = 300_000;

/** At most 31 characters, none of which needs escaping in a reference. The number keeps it unique. */
const sheetName = ({ id, code }: ElementResult, index: number): string =>
  `${index + 1} ${id.slice(0, 14)} ${code}`
    .replace(/[^\p{L}\p{N} .-]/gu, '-')
    .slice(0, 31)
    .trim();

const guide =
  'Each element has its inputs in yellow cells, and its formulas follow them. Table look-ups, analysis results and the branch taken are frozen; an element does not pass a changed reaction on to another.';

/** The calculation as an xlsx workbook with live formulas: a summary, and a sheet for each element and code. */
export function resultXlsx(job: JobResult, settings: ReportSettings = {}): Uint8Array {
  const units = unitsOf(job, settings);
  const shared = job.results.length > mostSheets ? { name: 'Calculation', widths: stepWidths, rows: [] } : undefined;
  const sheets = new Set<Sheet>();
  const sized = job.results.some(({ sizing }) => sizing);
  const entries = job.results.map((result, index): Cell[] => {
    const sheet: Sheet = shared ?? { name: sheetName(result, index), widths: stepWidths, rows: [] };
    sheets.add(sheet);
    if (sheet.rows.length > 0) sheet.rows.push([], []);
    const { utilisation, status, governing, changed } = addElement(sheet.rows, result, units);
    if (sheet.rows.length > mostRows)
      throw new InputError(
        '',
        `The workbook would have more than ${mostRows} rows. Split the job, or use CSV for its summary.`,
      );
    const linked = (live: Live<string | number> | undefined, style?: Style): Cell =>
      live && { value: live.value, formula: `'${sheet.name}'!${live.cell}`, style };
    const verdict = [linked(utilisation, 'utilisation'), linked(status), linked(governing)];
    return [
      result.id,
      result.type,
      result.code,
      ...verdict,
      ...(sized ? [sectionText(result)] : []),
      linked(changed, 'alarm'),
    ];
  });

  const rows: Row[] = [
    [{ value: job.title ?? 'Timber calculation', style: 'title' }],
    ...headFacts(job).map(([name, value]): Row => [name, { value, style: 'line' }]),
  ];
  const first = rows.length + 4;
  const count = (status: string): string => `COUNTIF(E${first}:E${first + entries.length - 1},"${status}")`;
  const complete = job.notChecked?.length ? 'incomplete' : 'pass';
  const overall = `IF(${count('fail')}>0,"fail",IF(${count('pass')}<${entries.length},"incomplete","${complete}"))`;
  const summary: Sheet = {
    name: 'Summary',
    widths: [16, 12, 12, 11, 12, 26, ...(sized ? [30] : []), 58],
    rows: [
      ...rows,
      ['Status', { value: job.status, formula: overall, style: 'bold' }],
      [],
      headings(
        'element',
        'type',
        'code',
        'utilisation',
        'status',
        'governing check',
        ...(sized ? ['section'] : []),
        'remark',
      ),
      ...entries,
      ...noteRows(job),
      [],
      { paragraph: guide },
      { paragraph: responsibility },
    ],
  };
  return workbook([summary, ...sheets]);
}
