import { tabulated, term } from '@timbercodes/calc';
import type { Catalogue, Grade } from '../material.js';
import { aboutOf, symbolOf } from '../symbols.js';

/** A CIB strength class: characteristic values in MPa. `E` is E0,mean, `E05` is E0 and `G` is Gmean. */
export interface CibGrade extends Grade {
  readonly family: 'cib';
  readonly edition: 1979 | 1983;
  readonly fm: number;
  readonly ft0: number;
  readonly fc0: number;
  readonly fv: number;
  readonly E: number;
  readonly E05: number;
  readonly G: number;
}

/** Whether this is a class of either edition of the CIB code. */
export const isCibGrade = (grade: Grade | undefined): grade is CibGrade => grade?.family === 'cib';

type Row1983 = readonly [name: string, fm: number, ft0: number, fc0: number, fv: number, E0: number];
type Row1979 = readonly [...Row1983, fc90: number, Emean: number, E90: number, G: number];

const rows1979: readonly Row1979[] = [
  ['SC15', 15, 6, 14, 2.5, 4200, 6, 6000, 250, 500],
  ['SC19', 19, 9, 18, 3, 5400, 7, 7200, 300, 600],
  ['SC24', 24, 16, 23, 3, 6900, 7, 8500, 350, 700],
  ['SC30', 30, 20, 28, 3, 8000, 7, 10000, 400, 800],
  ['SCL30', 30, 20, 28, 3, 8000, 7, 10000, 400, 800],
  ['SCL38', 38, 25, 36, 3, 9600, 7, 12000, 500, 1000],
  ['SCL47', 47, 30, 45, 3, 9600, 7, 12000, 500, 1000],
];

// ft0 of SC38 is off its series, where 26 would fit. It is kept as printed, on the safe side.
const rows1983: readonly Row1983[] = [
  ['SC5', 5, 2.5, 5.8, 1, 2300],
  ['SC6', 6, 3.2, 7, 1.1, 2600],
  ['SC8', 7.5, 4.1, 8.4, 1.3, 3000],
  ['SC10', 9.5, 5.4, 10, 1.5, 3500],
  ['SC12', 12, 7, 12, 1.7, 4000],
  ['SC15', 15, 9.1, 14.5, 2, 4600],
  ['SC19', 19, 11.8, 17.5, 2.2, 5300],
  ['SC24', 24, 15.5, 21, 2.6, 6100],
  ['SC30', 30, 20, 25, 3, 7000],
  ['SC38', 38, 25, 30, 3.5, 8100],
  ['SC48', 48, 34, 36, 4, 9300],
  ['SC60', 60, 44, 43, 4.6, 10600],
  ['SC75', 75, 54, 52, 5.2, 12200],
];

function class1979([name, fm, ft0, fc0, fv, E05, fc90, E, E90, G]: Row1979): CibGrade {
  const [kind, table] = name.startsWith('SCL') ? (['glulam', '5.2.0'] as const) : (['solid', '5.1.0a'] as const);
  const source = `CIB code 1979, Table ${table}, ${name}`;
  return { family: 'cib', edition: 1979, name, kind, source, fm, ft0, ft90: 0.75, fc0, fc90, fv, E, E05, E90, G };
}

function class1983([name, fm, ft0, fc0, fv, E05]: Row1983): CibGrade {
  const source = `CIB code 1983 (UNIDO survey 1992, Table 8-1), ${name}`;
  const clause = 'CIB code 1983, strength classes';
  const E0 = tabulated(symbolOf('E05', 'cib'), E05, source, aboutOf('E05'));
  const E = term(symbolOf('E', 'cib'), { ...aboutOf('E'), clause })`1.4 * ${E0}`;
  const G = term(symbolOf('G', 'cib'), { ...aboutOf('G'), clause })`0.095 * ${E0}`;
  const values = { fm, ft0, fc0, fv, E05, E: E.value, G: G.value };
  return { family: 'cib', edition: 1983, name, kind: 'solid', source, ...values, terms: { E, E05: E0, G } };
}

/** SC15 to SC30 and the glulam SCL30 to SCL47 of the third draft, CIB-W18 paper 11-100-1. */
export const cib1979Catalogue: Catalogue<CibGrade> = {
  title: 'CIB code 1979',
  basis: 'cib',
  edition: 'CIB 1979',
  grades: /* @__PURE__ */ rows1979.map(class1979),
};

/** SC5 to SC75 of CIB Publication 66. Strengths across the grain go by density class. */
export const cib1983Catalogue: Catalogue<CibGrade> = {
  title: 'CIB code 1983',
  basis: 'cib',
  edition: 'CIB 1983',
  grades: /* @__PURE__ */ rows1983.map(class1983),
};
