import { InputError } from '@timbercodes/units';
import type { Size } from '../material.js';
import type { NdsLumber, NdsTimber, SawnGrade } from './grades.js';
import { isLightFraming, lumberGrades, southernPineGrades, timberGrades } from './rows.js';
import { type NdsSize, ndsSize } from './size.js';
import { gradeByKey, ndsKey, speciesByKey } from './spellings.js';

type Named = Pick<SawnGrade, 'species' | 'grade'>;

const longestName = 80;

/** Species and grade, in either order. `DF-L N2` and `DFL-N 2` have the same letters, so the spaces decide between them. */
function parse(name: string): Named | undefined {
  if (name.length > longestName) return undefined;
  const key = ndsKey(name);
  const readings: (Named & { readonly at: number })[] = [];
  for (let at = 1; at < key.length; at++) {
    const [head, tail] = [key.slice(0, at), key.slice(at)];
    const species = speciesByKey.get(head) ?? speciesByKey.get(tail);
    const grade = gradeByKey.get(tail) ?? gradeByKey.get(head);
    if (species && grade) readings.push({ species, grade, at });
  }
  if (readings.length <= 1) return readings[0];

  const breaks = [...name.matchAll(/\)|[\s,](?![\s,]*\()/g)].map(({ index }) => ndsKey(name.slice(0, index)).length);
  const spaced = readings.filter(({ at }) => breaks.includes(at));
  if (spaced.length === 1) return spaced[0];
  const both = readings.map(({ species, grade }) => `"${species} ${grade}"`).join(' or ');
  throw new InputError('', `${JSON.stringify(name)} can be read as ${both}. Write one of these.`);
}

function refuse({ species, grade }: Named, what: string, rows: readonly SawnGrade[]): never {
  const grades = [...new Set(rows.map((row) => row.grade))].join(', ');
  const instead = grades ? `${species} has ${grades} there.` : "Give the timber's own values.";
  throw new InputError('', `${species} ${grade} has no design values ${what}. ${instead}`);
}

function timberRow(named: Named, use: NdsSize['class']): NdsTimber {
  const rows = timberGrades.filter(
    (row) => row.species === named.species && (row.class === use || row.class === 'any'),
  );
  return rows.find((row) => row.grade === named.grade) ?? refuse(named, 'as a timber, over 4 in thick', rows);
}

function fits({ grade, widths }: NdsLumber, nominalWidth: number): boolean {
  if (widths) return widths[0] <= nominalWidth && Math.min(nominalWidth, 12) <= widths[1];
  return nominalWidth <= 4 || !isLightFraming(grade);
}

const lumberOf = (species: string): NdsLumber[] =>
  (species === 'SP' ? southernPineGrades : lumberGrades).filter((row) => row.species === species);

/** Where No.1 and No.2 are sold as one grade, either name means it. */
const isGrade = (row: SawnGrade, grade: string): boolean =>
  row.grade === grade || (row.grade === 'No.1/No.2' && (grade === 'No.1' || grade === 'No.2'));

function lumberRow(named: Named, nominalWidth: number): NdsLumber {
  const rows = lumberOf(named.species).filter((row) => fits(row, nominalWidth));
  const row =
    rows.find((each) => isGrade(each, named.grade)) ??
    refuse(named, `as lumber of ${nominalWidth} in nominal width`, rows);
  if (row.table === '4B') return row;
  if (row.grade === 'Stud' && nominalWidth >= 8) {
    const third = lumberRow({ species: row.species, grade: 'No.3' }, nominalWidth);
    return { ...third, name: row.name, source: `${third.source}, which a Stud of 8 in and wider takes` };
  }
  return row.grade === 'Utility' && nominalWidth < 4 ? { ...row, sizeFactors: { fm: 0.4, ft0: 0.4, fc0: 0.6 } } : row;
}

/** One name serves Tables 4A, 4B and 4D: the section picks the table and the row. */
export function findSawn(name: string, size: Size | undefined): NdsLumber | NdsTimber | undefined {
  const named = parse(name);
  if (!named) return undefined;
  if (size) {
    const classed = ndsSize(size);
    return classed.class === 'lumber' ? lumberRow(named, classed.nominalWidth) : timberRow(named, classed.class);
  }
  const rows = [...timberGrades.filter((row) => row.species === named.species), ...lumberOf(named.species)];
  return rows.findLast((row) => isGrade(row, named.grade)) ?? refuse(named, 'in the NDS Supplement', rows);
}
