import type { Comparison, ElementResult, JobResult, Listing } from '@timbercodes/profile';
import type { UnitSystem } from '@timbercodes/units';
import { byElement, type ReportSettings, unitsOf } from '../settings.js';
import { causesGrid, comparisonName, comparisonFinder, sideBySideGrid, splitsIntoCauses } from '../comparison.js';
import { sizingHeadings, sizingRows } from '../sizing.js';
import {
  checkName,
  demandAndCapacity,
  fireTime,
  formatUtilisation,
  governingCheck,
  type Grid,
  gridOf,
  noteLists,
  withoutEmptyColumns,
  worstParts,
} from '../wording.js';
import { calculationLines } from './steps.js';
import { gridLines, type Paint, painter, styleOf, type TerminalSettings } from './terminal.js';

export interface TextSettings extends ReportSettings, TerminalSettings {
  /** Add every table and the full calculation. */
  readonly steps?: boolean;
}

/** With more elements than this, each has one row. */
const fewElements = 12;
const mostNamed = 8;

function checkGrid({ results }: JobResult, units: UnitSystem, brief: boolean): Grid {
  const rows = results.flatMap((result) => {
    const governing = governingCheck(result);
    const others = brief ? [] : [...worstParts(result).values()].filter((check) => check !== governing);
    if (!governing) return [[result.id, result.status, '', '–', '', '', '', '']];
    return [governing, ...others].map((check) => [
      check === governing ? result.id : '',
      check === governing ? result.status : check.status === 'fail' ? 'fail' : '',
      checkName(check) + (check.unverified ? ' ?' : ''),
      formatUtilisation(check.utilisation),
      ...demandAndCapacity(check, units),
      check.combination ?? '',
      fireTime(check),
    ]);
  });
  const headings = ['element', 'status', 'check', 'utilisation', 'demand', 'capacity', 'combination', 'in fire'];
  return withoutEmptyColumns({ headings, rows, figures: [false, false, false, true, true, true, false] });
}

function briefCompareGrid(elements: readonly ElementResult[][]): Grid {
  const cell = (result: ElementResult): string =>
    `${formatUtilisation(result.utilisation)} ${result.governing ?? ''}${result.status === 'fail' ? ' FAIL' : result.status === 'pass' ? '' : ' incomplete'}`;
  const rows = elements.map((results) => [results[0]?.id ?? '', ...results.map(cell)]);
  return { headings: ['element', ...(elements[0] ?? []).map(({ code }) => code)], rows, figures: [] };
}

/** Those of the most utilised check that splits into causes. */
function telling(comparisons: readonly Comparison[], results: readonly ElementResult[]): Comparison[] {
  const splits = (name: string): boolean =>
    comparisons.some((entry) => comparisonName(entry) === name && splitsIntoCauses(entry));
  const ranked = [...(results[0]?.checks ?? [])]
    .sort((a, b) => b.utilisation - a.utilisation)
    .map((check) => checkName(check));
  const name = ranked.find(splits) ?? ranked[0];
  return comparisons.filter((entry) => comparisonName(entry) === name);
}

/** Each reason once, after its check and the parts that share it. */
function limitsBroken({ checks }: ElementResult): string[] {
  const lines = new Map<string, { names: string[]; reason: string }>();
  for (const check of checks) {
    if (!check.reason) continue;
    const name = checkName(check, false);
    const line = lines.get(name + check.reason) ?? { names: [name], reason: check.reason };
    if (check.part) line.names.push(check.part);
    lines.set(name + check.reason, line);
  }
  return [...lines.values()].map(({ names, reason }) => `${names.join(', ')}: ${reason}`);
}

/** Each remark once, with the elements and codes that it concerns. */
function noteLines(job: JobResult, allAssumptions: boolean, paint: Paint): string[] {
  const [ids, codes] = [new Set(job.results.map(({ id }) => id)), new Set(job.results.map(({ code }) => code))];
  const lists = new Map(
    ['Limits broken', 'Not checked', 'Warnings', 'Assumptions'].map((heading) => [
      heading,
      new Map<string, ElementResult[]>(),
    ]),
  );
  const add = (heading: string, message: string, result?: ElementResult): void => {
    const list = lists.get(heading) as Map<string, ElementResult[]>;
    if (!list.has(message)) list.set(message, []);
    if (result) list.get(message)?.push(result);
  };
  for (const [heading, notes] of noteLists(job)) for (const { message } of notes) add(heading, message);
  for (const result of job.results) {
    for (const message of limitsBroken(result)) add('Limits broken', message, result);
    for (const [heading, notes] of noteLists(result)) for (const { message } of notes) add(heading, message, result);
  }
  const some = (names: string[], all: ReadonlySet<string>): string => {
    const unique = [...new Set(names)];
    if (unique.length === all.size) return '';
    return (
      unique.slice(0, mostNamed).join(', ') +
      (unique.length > mostNamed ? ` and ${unique.length - mostNamed} more` : '')
    );
  };
  return [...lists].flatMap(([heading, list]) => {
    if (list.size === 0) return [];
    if (heading === 'Assumptions' && !allAssumptions)
      return [
        '',
        paint(
          'dim',
          list.size === 1
            ? '1 assumption: --steps and the sheet state it.'
            : `${list.size} assumptions: --steps and the sheet list them.`,
        ),
      ];
    const lines = [...list].map(([message, results]) => {
      const who = [
        some(
          results.map(({ id }) => id),
          ids,
        ),
        some(
          results.map(({ code }) => code),
          codes,
        ),
      ]
        .filter(Boolean)
        .join(' under ');
      return `  - ${paint(undefined, who ? `${who}: ${message}` : message)}`;
    });
    return ['', paint(heading === 'Assumptions' ? 'bold' : 'yellow', heading), ...lines];
  });
}

function tableLines(result: ElementResult, all: boolean, units: UnitSystem, paint: Paint): string[] {
  const tables = (result.exhibits ?? []).filter(
    (exhibit): exhibit is Listing => exhibit.type === 'table' && (all || exhibit.summary === true),
  );
  return tables.flatMap((table) => [
    '',
    paint('bold', `${result.id} ${result.code}: ${table.title}`),
    ...gridLines(gridOf(table, units), paint),
  ]);
}

function comparisonLines(job: JobResult, steps: boolean, paint: Paint): string[] {
  const elements = byElement(job);
  if (elements.length > fewElements && !steps) return ['', ...gridLines(briefCompareGrid(elements), paint)];
  const comparisonsOf = comparisonFinder(job);
  return elements.flatMap((results) => {
    const baseline = results[0] as ElementResult;
    const all = comparisonsOf(baseline);
    const shown = steps ? all : telling(all, results);
    const why = paint('bold', `Why they differ: utilisation over that of ${baseline.code}, as a product of causes`);
    return [
      '',
      ...gridLines(sideBySideGrid(results), paint),
      ...(shown.length > 0 ? ['', why, ...gridLines(causesGrid(shown), paint)] : []),
    ];
  });
}

/** A result for the terminal: one table, then what the engineer must know. */
export function resultText(job: JobResult, settings: TextSettings = {}): string {
  const paint = painter(settings);
  const units = unitsOf(job, settings);
  const { steps = false } = settings;
  const { results, comparison } = job;
  const few = results.length <= fewElements;
  const code = comparison || !results[0] ? '' : `${results[0].code}, ${results[0].edition}`;
  const sizes = { headings: sizingHeadings, rows: sizingRows(job, formatUtilisation), figures: [] };
  const lines = [
    `${paint('bold', [job.title, code].filter(Boolean).join(': ') || 'Comparison')}: ${paint(styleOf(job.status), job.status)}`,
    ...(sizes.rows.length > 0 ? ['', ...gridLines(withoutEmptyColumns(sizes), paint)] : []),
    ...(comparison
      ? comparisonLines(job, steps, paint)
      : ['', ...gridLines(checkGrid(job, units, !few && !steps), paint)]),
    ...(results.some(({ checks }) => checks.some((check) => check.unverified))
      ? ['', paint('yellow', '? rests on a value that is unverified: --steps shows which.')]
      : []),
    ...(steps || (few && !comparison) ? results.flatMap((result) => tableLines(result, steps, units, paint)) : []),
    ...noteLines(job, steps || !comparison, paint),
    ...(steps ? results.flatMap((result) => calculationLines(result, units, paint)) : []),
  ];
  return `${lines.join('\n')}\n`;
}
