// The words and figures that all formats share.
import type { Caption, CheckResult, ElementResult, JobResult, Listing, Note } from '@timbercodes/profile';
import { displayUnit, formatNumber, formatQuantity, type UnitSystem } from '@timbercodes/units';
import { sectionText } from './sizing.js';

export const responsibility =
  'The rules were taken from published examples and public programs, not from the text of the standards. The engineer who uses this calculation remains responsible for it.';

/** Two decimals, or more where a failure would otherwise read as 1.00. */
export function formatUtilisation(utilisation: number | null | undefined): string {
  if (utilisation === null || utilisation === undefined) return '–';
  if (utilisation >= 1000) return formatNumber(utilisation);
  return utilisation > 1 && utilisation < 1.005 ? Math.max(utilisation, 1.001).toFixed(3) : utilisation.toFixed(2);
}

/** `bending`, `bending, fire`, `compression, L0U1`. */
export function checkName(
  { id, situation, part }: Pick<CheckResult, 'id' | 'situation' | 'part'>,
  withPart = true,
): string {
  return [id, situation === 'normal' ? '' : situation, withPart ? part : ''].filter(Boolean).join(', ');
}

export const governingCheck = ({ checks, utilisation }: ElementResult): CheckResult | undefined =>
  checks.find((check) => check.utilisation === utilisation);

/** The worst part of each check, by the check's name. */
export function worstParts({ checks }: ElementResult): Map<string, CheckResult> {
  const worst = new Map<string, CheckResult>();
  for (const check of checks) {
    const name = checkName(check, false);
    if (check.utilisation > (worst.get(name)?.utilisation ?? -Infinity)) worst.set(name, check);
  }
  return worst;
}

/** Demand and capacity in one unit; empty for an interaction. */
export function demandAndCapacity({ demand, capacity, unit }: CheckResult, units: UnitSystem): [string, string] {
  if (demand === undefined || capacity === undefined || unit === undefined) return ['', ''];
  const shown = displayUnit(unit, units, Math.max(demand, capacity));
  return [demand, capacity].map((value) => `${formatNumber(value / shown.size)} ${shown.unit}`.trim()) as [
    string,
    string,
  ];
}

export function captionText(caption: Caption, units: UnitSystem): string {
  if (typeof caption === 'string') return caption;
  return caption
    .map((part) => (typeof part === 'string' ? part : formatQuantity(part.value, part.unit, units)))
    .join('');
}

/** A table as words: its headings carry the units. */
export interface Grid {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Columns of figures, which are set flush right. */
  readonly figures: readonly boolean[];
}

export function gridOf({ columns, rows }: Listing, units: UnitSystem): Grid {
  const numbersIn = (column: number): number[] =>
    rows.map((row) => row[column]).filter((cell) => typeof cell === 'number');
  // Columns of one kind share their unit, so that pounds never stand beside kips.
  const greatest = (unit: string): number =>
    columns
      .flatMap((column, index) => (column.unit === unit ? numbersIn(index) : []))
      .reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  const shown = columns.map(({ unit = '' }) => displayUnit(unit, units, greatest(unit)));
  const cellText = (cell: string | number | null, column: number): string => {
    if (typeof cell !== 'number') return cell ?? '–';
    return /^utilisation/i.test(columns[column]?.label ?? '')
      ? formatUtilisation(cell)
      : formatNumber(cell / (shown[column]?.size ?? 1));
  };
  return {
    headings: columns.map(({ label }, column) => (shown[column]?.unit ? `${label} [${shown[column].unit}]` : label)),
    rows: rows.map((row) => row.map(cellText)),
    figures: columns.map((_, column) => numbersIn(column).length > 0),
  };
}

/** The three lists of a result, under their headings; the empty ones are left out. */
export function noteLists(
  notes: Partial<Pick<ElementResult, 'notChecked' | 'warnings' | 'assumptions'>>,
): [string, readonly Note[]][] {
  const lists = { 'Not checked': notes.notChecked, Warnings: notes.warnings, Assumptions: notes.assumptions };
  return Object.entries(lists).flatMap(([heading, list]) => (list?.length ? [[heading, list]] : []));
}

/** The checks of one element under one code. */
export function checksGrid(checks: readonly CheckResult[], units: UnitSystem): Grid {
  return {
    headings: ['check', 'utilisation', 'status', 'demand', 'capacity', 'combination', 'in fire', 'clause'],
    rows: checks.map((check) => [
      checkName(check) + (check.unverified ? ' (unverified)' : ''),
      formatUtilisation(check.utilisation),
      check.status,
      ...demandAndCapacity(check, units),
      check.combination ?? '',
      fireTime(check),
      check.clause,
    ]),
    figures: [false, true, false, true, true, false, false],
  };
}

/** A utilisation in a cell of its own: `?` where it rests on an unverified value. */
export const markedUtilisation = ({ utilisation, unverified, status }: CheckResult): string =>
  formatUtilisation(utilisation) + (unverified ? ' ?' : '') + (status === 'fail' ? ' FAIL' : '');

/** A row for each part of an element, and a column for each check. */
export function partsGrid(checks: readonly CheckResult[]): Grid {
  const ofParts = checks.filter(({ part }) => part !== undefined);
  const names = [...new Set(ofParts.map((check) => checkName(check, false)))];
  const rows = new Map<string, string[]>();
  for (const check of ofParts) {
    const part = check.part as string;
    const row = rows.get(part) ?? [part, ...names.map(() => '–')];
    row[1 + names.indexOf(checkName(check, false))] = markedUtilisation(check);
    rows.set(part, row);
  }
  return { headings: ['part', ...names], rows: [...rows.values()], figures: [false, ...names.map(() => true)] };
}

/** One row for each element and code. */
export function summaryGrid({ results }: JobResult): Grid {
  return {
    headings: ['element', 'type', 'code', 'utilisation', 'status', 'governing check', 'combination', 'section'],
    rows: results.map((result) => {
      const governing = governingCheck(result);
      const { id, type, code, utilisation, status } = result;
      return [
        id,
        type,
        code,
        formatUtilisation(utilisation),
        status,
        governing ? checkName(governing) : '',
        governing?.combination ?? '',
        sectionText(result),
      ];
    }),
    figures: [false, false, false, true, false, false, false],
  };
}

/** The same table without the columns that hold nothing. */
export function withoutEmptyColumns({ headings, rows, figures }: Grid): Grid {
  const filled = headings.map((_, column) => rows.some((row) => row[column]));
  const kept = <T>(cells: readonly T[]): T[] => cells.filter((_, column) => filled[column]);
  return { headings: kept(headings), rows: rows.map(kept), figures: kept(figures) };
}

/** The time to failure of a check in fire, rounded down; empty for any other. */
export function fireTime({ timeToFailure, timeToFailureIsLowerBound }: CheckResult): string {
  if (typeof timeToFailure !== 'number') return '';
  return `holds ${Math.floor(timeToFailure + 1e-9)} min${timeToFailureIsLowerBound ? ' or more' : ''}`;
}

export const elementHeading = ({ id, title, type }: ElementResult): string => `${id}: ${title ?? type}`;

/** Who made the calculation, for what, when and with which release. */
export function headFacts({ project, author, date, generator }: JobResult): [name: string, text: string][] {
  const facts = { Project: project, Author: author, Date: date, Program: generator };
  return Object.entries(facts).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]]));
}
