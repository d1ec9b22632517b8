import type { Catalogue, Grade, MaterialKind, MaterialValues } from '../material.js';
import { type EnRow, glulamRows, hardwoodRows, softwoodRows, tensionRows } from './tables.js';

/** A European strength class: characteristic values in MPa and kg/m³. */
export interface EnGrade extends Grade {
  readonly family: 'en';
  readonly fm: number;
  readonly ft0: number;
  readonly ft90: number;
  readonly fc0: number;
  readonly fc90: number;
  readonly fv: number;
  readonly E: number;
  readonly E05: number;
  readonly G: number;
  readonly density: number;
  readonly densityMean: number;
}

/** Whether this is a row of one of the {@link enCatalogues}. */
export const isEnGrade = (grade: Grade | undefined): grade is EnGrade => grade?.family === 'en';

function grades(rows: readonly EnRow[], kind: MaterialKind, more?: MaterialValues): EnGrade[] {
  return rows.map(([name, fm, ft0, ft90, fc0, fc90, fv, E, E05, E90, G, density, densityMean]) => {
    return { family: 'en', name, kind, fm, ft0, ft90, fc0, fc90, fv, E, E05, E90, G, density, densityMean, ...more };
  });
}

/** Solid timber: C14 to C50, D18 to D80 and T8 to T30. */
export const en338Catalogue: Catalogue<EnGrade> = {
  title: 'EN 338:2016',
  basis: 'en',
  grades: /* @__PURE__ */ (() => [
    ...grades(softwoodRows, 'solid'),
    ...grades(hardwoodRows, 'hardwood'),
    ...grades(tensionRows, 'solid'),
  ])(),
};

/** Glulam: GL20h to GL32h and GL20c to GL32c. */
export const en14080Catalogue: Catalogue<EnGrade> = {
  title: 'EN 14080:2013',
  basis: 'en',
  grades: /* @__PURE__ */ grades(glulamRows, 'glulam', { G05: 540 }),
};

/** `LVL-S`: spruce LVL on edge. EN 14374 has no classes, so these are the values long published for Kerto-S. */
export const enLvlCatalogue: Catalogue<EnGrade> = {
  title: "Makers' values for spruce LVL on edge (Kerto-S type)",
  basis: 'en',
  // prettier-ignore
  grades: [{
    family: 'en', name: 'LVL-S', kind: 'lvl', fm: 44, ft0: 35, ft90: 0.8, fc0: 35, fc90: 6, fv: 4.1,
    E: 13800, E05: 11600, G: 600, G05: 400, density: 480, densityMean: 510, depthExponent: 0.12,
  }],
};

/** Every catalogue on the EN basis. */
export const enCatalogues: readonly Catalogue<EnGrade>[] = [en338Catalogue, en14080Catalogue, enLvlCatalogue];
