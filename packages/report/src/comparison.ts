import type { Comparison, ElementResult, JobResult } from '@timbercodes/profile';
import { byId } from './settings.js';
import {
  checkName,
  fireTime,
  formatUtilisation,
  governingCheck,
  type Grid,
  markedUtilisation,
  worstParts,
} from './wording.js';

/** The checks of one element, with a column for each code. */
export function sideBySideGrid(results: readonly ElementResult[]): Grid {
  const worst = results.map(worstParts);
  const names = [...new Set(worst.flatMap((checks) => [...checks.keys()]))];
  const governing = results.map(governingCheck);
  const fire = results.map(({ checks }) => {
    const timed = checks.filter((check) => typeof check['timeToFailure'] === 'number');
    const [first] = timed.sort((a, b) => Number(a['timeToFailure']) - Number(b['timeToFailure']));
    return first ? fireTime(first) : '';
  });
  const cell = (name: string, column: number): string => {
    const check = worst[column]?.get(name);
    const result = results[column] as ElementResult;
    if (check) return markedUtilisation(check);
    return result.checks.length === 0 || result.notChecked.some(({ id }) => name.split(', ').includes(id))
      ? 'not checked'
      : '–';
  };
  const rows = [
    ...names.map((name) => [name, ...results.map((_, column) => cell(name, column))]),
    ...(fire.some(Boolean) ? [['in fire', ...fire.map((time) => time || '–')]] : []),
    ['status', ...results.map(({ status }) => status)],
    ['governs', ...governing.map((check) => (check ? checkName(check) : '–'))],
    ...(governing.some((check) => check?.combination)
      ? [['under', ...governing.map((check) => check?.combination ?? '–')]]
      : []),
  ];
  return { headings: [results[0]?.id ?? '', ...results.map(({ code }) => code)], rows, figures: [] };
}

export const causeNames: Readonly<Record<keyof Comparison['causes'], string>> = {
  loads: 'loads',
  strength: 'strength basis',
  safety: 'safety factor',
  duration: 'duration',
  moisture: 'moisture',
  size: 'size',
  system: 'system',
  stability: 'stability',
  geometry: 'geometry',
  other: 'other',
};

/** The causes that play a part in any of these comparisons. */
export function causesAtWork(comparisons: readonly Comparison[]): (keyof Comparison['causes'])[] {
  const causes = Object.keys(causeNames) as (keyof Comparison['causes'])[];
  return causes.filter((cause) => comparisons.some((entry) => Math.abs((entry.causes[cause] ?? 1) - 1) >= 0.005));
}

export const comparisonName = ({ check, situation, part }: Comparison): string =>
  checkName({ id: check, situation, part });

/**
 * Finds an element's comparisons that have a ratio; of a check with several parts, the one that governs the baseline.
 * They are sorted by element once, as a force table may give thousands of elements.
 */
export function comparisonFinder({ comparison = [] }: JobResult): (baseline: ElementResult) => Comparison[] {
  const groups = byId(comparison.filter(({ ratio }) => ratio !== null));
  return (baseline) => {
    const names = [...worstParts(baseline).values()].map((check) => checkName(check));
    const own = groups.get(baseline.id) ?? [];
    return names.flatMap((name) => own.filter((entry) => comparisonName(entry) === name));
  };
}

export function causesGrid(comparisons: readonly Comparison[]): Grid {
  const causes = causesAtWork(comparisons);
  const factor = (value = 1): string => (Math.abs(value - 1) < 0.005 ? '·' : value.toFixed(2));
  return {
    headings: ['check', 'code', 'ratio', ...causes.map((cause) => causeNames[cause])],
    rows: comparisons.map((entry) => [
      comparisonName(entry),
      entry.code,
      formatUtilisation(entry.ratio),
      ...causes.map((cause) => factor(entry.causes[cause])),
    ]),
    figures: [false, false, true, ...causes.map(() => true)],
  };
}

/** Whether more is known than that the demands differ. */
export const splitsIntoCauses = (entry: Comparison): boolean =>
  causesAtWork([entry]).some((cause) => cause !== 'loads' && cause !== 'other' && cause !== 'geometry');
