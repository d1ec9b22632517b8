import type { NdsGlulam, NdsLumber, NdsMsr, NdsRow, NdsScl, NdsTimber, NdsValues, SawnGrade } from './grades.js';
import { axialLayupRows, bendingLayupRows, type GlulamRow } from './glulam-table.js';
import { lumberRows } from './lumber-table.js';
import { msrRows, sclRows } from './product-tables.js';
import type { SawnRow } from './sawn-row.js';
import { southernPineRows } from './southern-pine-table.js';
import { findNdsSpecies } from './species.js';
import { timberRows } from './timber-table.js';

const mpaPerPsi = 4.4482216152605 / 25.4 ** 2;

export const tableTitle = (table: string): string => `NDS Supplement Table ${table}`;

function inMpa<Values extends NdsValues>(
  psi: Values,
  specificGravity: number,
): Omit<NdsRow<Values>, 'name' | 'kind' | 'source' | 'family'> {
  const of = (value: keyof NdsValues): number => psi[value] * mpaPerPsi;
  return {
    fm: of('Fb'),
    ft0: of('Ft'),
    fv: of('Fv'),
    fc90: of('FcPerp'),
    fc0: of('Fc'),
    E: of('E'),
    E05: of('Emin'),
    specificGravity,
    psi,
  };
}

function sawn(
  [species, grade, Fb, Ft, Fv, FcPerp, Fc, E, Emin, G]: SawnRow,
  table: string,
  row = '',
  name = `${species} ${grade}`,
): SawnGrade {
  const kind = findNdsSpecies(species)?.kind ?? 'solid';
  const source = `${tableTitle(table)}, ${name}${row && `, ${row}`}`;
  return { name, kind, species, grade, source, ...inMpa({ Fb, Ft, Fv, FcPerp, Fc, E, Emin }, G) };
}

/** The grades that are made no wider than 4 in. */
export const isLightFraming = (grade: string): boolean => /^(Construction|Standard|Utility)$/.test(grade);

function lumber(row: SawnRow): NdsLumber {
  const [, grade] = row;
  return {
    ...sawn(row, '4A'),
    family: 'nds-lumber',
    table: '4A',
    // Neither has the size factors of the numbered grades, which a change of basis would otherwise apply.
    ...(grade === 'Stud' && { sizeFactors: { fm: 1, ft0: 1, fc0: 1 } }),
    ...(isLightFraming(grade) && { sizeAdjusted: true }),
  };
}

function glulam(row: GlulamRow, table: '5A' | '5B'): NdsGlulam {
  const [name, species, Fb, FbNegative, FcPerp, FcPerpCompressionFace, Fv, E, Emin, ...rest] = row;
  const [Fby, FcPerpY, Fvy, Ey, EminY, Ft, Fc, G] = rest;
  const psi = { Fb, FbNegative, FcPerp, FcPerpCompressionFace, Fv, E, Emin, Fby, FcPerpY, Fvy, Ey, EminY, Ft, Fc };
  const weaker = [
    FbNegative < Fb && `in hogging (${FbNegative} psi)`,
    Fby < Fb && `about its weak axis (${Fby} psi)`,
  ].filter(Boolean);
  const lost = [
    weaker.length > 0 &&
      `The bending strength is that in sagging (${Fb} psi); this layup is weaker ${weaker.join(' and ')}.`,
    EminY < Emin && `Buckling takes Emin of the strong axis (${Emin} psi); that of the weak axis is ${EminY} psi.`,
  ].filter(Boolean);
  return {
    family: 'nds-glulam',
    name,
    kind: 'glulam',
    table,
    species,
    source: `${tableTitle(table)}, ${name}`,
    ...inMpa(psi, G),
    ...(lost.length > 0 && { lostInCarrying: lost.join(' ') }),
  };
}

export const lumberGrades: readonly NdsLumber[] = /* @__PURE__ */ lumberRows.map(lumber);

export const southernPineGrades: readonly NdsLumber[] = /* @__PURE__ */ southernPineRows.map(
  ([species, grade, from, to, ...values]) => ({
    ...sawn([species, grade, ...values], '4B', `${from === to ? from : `${from} to ${to}`} in wide`),
    family: 'nds-lumber',
    table: '4B',
    widths: [from, to],
    sizeAdjusted: true,
    ...(to === 12 && {
      lostInCarrying: 'The NDS takes 10 % off the strengths of a piece over 12 in wide; that is not carried.',
    }),
  }),
);

export const msrGrades: readonly NdsMsr[] = /* @__PURE__ */ msrRows.map((row) => ({
  ...sawn(row, '4C', '', `MSR ${row[1]} ${row[0]}`),
  family: 'nds-msr',
  sizeAdjusted: true,
}));

const timberClasses = { 'B&S': 'Beams and Stringers', 'P&T': 'Posts and Timbers', any: '5x5 and larger' };

export const timberGrades: readonly NdsTimber[] = /* @__PURE__ */ timberRows.map(
  ([species, grade, use, ...values]) => ({
    ...sawn([species, grade, ...values], '4D', timberClasses[use]),
    family: 'nds-timber',
    class: use,
    sizeAdjusted: true,
    lostInCarrying: `The NDS lowers the bending strength of a timber over 12 in deep${use === 'B&S' ? ', or bent about its weak axis' : ''}; that is not carried.`,
  }),
);

export const bendingLayups: readonly NdsGlulam[] = /* @__PURE__ */ bendingLayupRows.map((row) => glulam(row, '5A'));
export const axialLayups: readonly NdsGlulam[] = /* @__PURE__ */ axialLayupRows.map((row) => glulam(row, '5B'));

export const sclTitle = "Makers' values for structural composite lumber (ICC-ES ESR-1387)";

export const sclGrades: readonly NdsScl[] = /* @__PURE__ */ sclRows.map(
  ([product, grade, depthExponent, Fb, Ft, Fv, FcPerp, Fc, E, Emin, G]) => ({
    family: 'nds-scl',
    name: `${product} ${grade}`,
    kind: 'lvl',
    source: `${sclTitle}, ${product} ${grade}`,
    depthExponent,
    ...inMpa({ Fb, Ft, Fv, FcPerp, Fc, E, Emin }, G),
  }),
);
