import type { Catalogue, Size } from '../material.js';
import type { NdsGrade } from './grades.js';
import { findGlulam, findMsr, findScl } from './products.js';
import {
  axialLayups,
  bendingLayups,
  lumberGrades,
  msrGrades,
  sclGrades,
  sclTitle,
  southernPineGrades,
  tableTitle,
  timberGrades,
} from './rows.js';
import { findSawn } from './sawn.js';
import { findNdsSpecies, ndsSpecies } from './species.js';

type Finder = (name: string, size: Size | undefined) => NdsGrade | undefined;

/** Several tables share one search, and each answers for its own rows. */
function table(number: string, grades: readonly NdsGrade[], search: Finder): Catalogue<NdsGrade> {
  const title = tableTitle(number);
  const find: Finder = (name, size) => {
    const row = search(name, size);
    return row?.source?.startsWith(title) ? row : undefined;
  };
  return { title, basis: 'nds', grades, find };
}

/** Every catalogue on the basis of the NDS 2018: lumber, timbers, glulam, composite lumber, and species for joints. */
export const ndsCatalogues: readonly Catalogue<NdsGrade>[] = [
  /* @__PURE__ */ table('4A', lumberGrades, findSawn),
  /* @__PURE__ */ table('4B', southernPineGrades, findSawn),
  /* @__PURE__ */ table('4C', msrGrades, findMsr),
  /* @__PURE__ */ table('4D', timberGrades, findSawn),
  /* @__PURE__ */ table('5A', bendingLayups, findGlulam),
  /* @__PURE__ */ table('5B', axialLayups, findGlulam),
  { title: sclTitle, basis: 'nds', grades: sclGrades, find: findScl },
  { title: 'NDS Table 12.3.3A', basis: 'nds', grades: ndsSpecies, find: findNdsSpecies },
];
