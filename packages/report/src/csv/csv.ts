import type { JobResult, Listing } from '@timbercodes/profile';
import { displayUnit, type UnitSystem } from '@timbercodes/units';
import Papa from 'papaparse';
import { type ReportSettings, unitsOf } from '../settings.js';
import { sectionText } from '../sizing.js';
import { printable } from '../text/terminal.js';

type Cell = string | number | null | undefined;

/** A text that a spreadsheet would run as a formula gets a leading apostrophe. The mark tells Excel that it is UTF-8. */
function csv(rows: readonly (readonly Cell[])[]): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printable(cell) : cell)));
  const text = Papa.unparse(cells, { escapeFormulae: /^\s*[=+\-@]/, newline: '\r\n' });
  return `${/[^ -~\r\n]/.test(text) ? '\ufeff' : ''}${text}\r\n`;
}

const inPlainLetters = (unit: string): string => unit.replaceAll('·', '*');

/** The summary: a row for each check, unrounded, and one for each thing that was not checked. */
export function resultCsv(job: JobResult, settings: ReportSettings = {}): string {
  const units = unitsOf(job, settings);
  const skipped = (start: readonly Cell[], notes: JobResult['notChecked'] = []): Cell[][] =>
    notes.map(({ id, message }) => [...start, id, '', '', 'not checked', ...Array<string>(6).fill(''), message]);
  const rows = job.results.flatMap(({ id, code, checks, notChecked }) => [
    ...checks.map((check): Cell[] => {
      const { unit, size } = displayUnit(check.unit ?? '', units);
      const [demand, capacity] = [check.demand, check.capacity].map((value) => value && value / size);
      const remark = [check.reason, check.unverified && 'Rests on a value that is unverified.']
        .filter(Boolean)
        .join(' ');
      return [
        id,
        code,
        check.id,
        check.situation,
        check.part,
        check.status,
        check.utilisation,
        demand,
        capacity,
        inPlainLetters(unit),
        check.combination,
        check.clause,
        remark,
      ];
    }),
    ...skipped([id, code], notChecked),
  ]);
  const headings = [
    'element',
    'code',
    'check',
    'situation',
    'part',
    'status',
    'utilisation',
    'demand',
    'capacity',
    'unit',
    'combination',
    'clause',
    'remark',
  ];
  const all = [...rows, ...skipped(['', ''], job.notChecked)];
  if (!job.results.some(({ sizing }) => sizing)) return csv([headings, ...all]);
  const sections = new Map(job.results.map((result) => [`${result.code} ${result.id}`, sectionText(result)]));
  return csv([[...headings, 'section'], ...all.map((row) => [...row, sections.get(`${row[1]} ${row[0]}`)])]);
}

/** A table, unrounded, with its units in the headings. */
export function tableCsv({ columns, rows }: Listing, units: UnitSystem = 'si'): string {
  const shown = columns.map(({ unit = '' }) => displayUnit(unit, units));
  const headings = columns.map(({ label }, column) =>
    shown[column]?.unit ? `${label} [${inPlainLetters(shown[column].unit)}]` : label,
  );
  return csv([
    headings,
    ...rows.map((row) =>
      row.map((cell, column) => (typeof cell === 'number' ? cell / (shown[column]?.size ?? 1) : cell)),
    ),
  ]);
}
