import { given, interpolate, type Term } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import type { Catalogue, Size } from '../material.js';
import { nameKey } from '../name-key.js';
import { aboutOf, symbolOf } from '../symbols.js';
import type { As1720Mgp } from './grades.js';
import { type MgpGradeRow, mgpGradeRows, mgpRows } from './tables.js';

const title = 'AS 1720.1 Table H3.1';

/** What a change of unit may add to a size, in mm. */
const rounding = 1e-6;

const cite = (name: string, breadth: number | undefined): string =>
  `${title}, ${name}${breadth ? `, ${breadth} mm broad` : ''}`;

function rowsOf([
  name,
  E,
  G,
  densityMean,
  fc90,
  fl,
  fsj,
  ft90,
  jointGroup,
  rhoB,
  rhoC,
  capacityRow,
]: MgpGradeRow): As1720Mgp[] {
  const kind = name === 'A17' ? 'hardwood' : 'solid';
  const atEverySize = {
    name,
    kind,
    E,
    G,
    densityMean,
    fc90,
    fl,
    fsj,
    ft90,
    jointGroup,
    rhoB,
    rhoC,
    capacityRow,
  } as const;
  return mgpRows
    .filter((row) => row[0] === name)
    .map(([, from, to, breadth, fm, ft0, fv, fc0]) => {
      const source = `${cite(name, breadth)}, ${from === to ? from : `${from} to ${to}`} mm deep`;
      const size = { depths: [from, to], ...(breadth && { breadth }), sizeAdjusted: true } as const;
      return { family: 'as1720-mgp', ...atEverySize, ...size, fm, ft0, fv, fc0, source };
    });
}

const grades = /* @__PURE__ */ mgpGradeRows.flatMap(rowsOf);

function between(lower: As1720Mgp, upper: As1720Mgp, depth: number): As1720Mgp {
  const source = cite(lower.name, lower.breadth);
  const d = given('d', depth, 'section', { unit: 'mm', label: 'larger side of one piece' });
  const at = (property: 'fm' | 'ft0' | 'fv' | 'fc0'): Term => {
    const rows = [
      [lower.depths[1], lower[property]],
      [upper.depths[0], upper[property]],
    ] as const;
    return interpolate(symbolOf(property, 'as1720'), d, { source, rows }, { ...aboutOf(property), clause: title });
  };
  const terms = { fm: at('fm'), ft0: at('ft0'), fv: at('fv'), fc0: at('fc0') };
  const values = { fm: terms.fm.value, ft0: terms.ft0.value, fv: terms.fv.value, fc0: terms.fc0.value };
  return { ...lower, ...values, terms, source, depths: [depth, depth] };
}

function find(name: string, size: Size | undefined): As1720Mgp | undefined {
  const key = nameKey(name).toUpperCase();
  const named = grades.filter((grade) => grade.name === key);
  if (named.length === 0 || !size) return named.at(-1);

  const depth = Math.max(size.b, size.h);
  const breadth = Math.min(size.b, size.h) <= 35 + rounding ? 35 : 45;
  const rows = named.filter((row) => (row.breadth ?? breadth) === breadth);
  const next = rows.findIndex(({ depths }) => depth <= depths[1] + rounding);
  const [lower, upper] = [rows[next - 1], rows[next]];
  if (upper && depth >= upper.depths[0] - rounding) return upper;
  if (lower && upper) return between(lower, upper, depth);
  const found = Number(depth.toFixed(1));
  throw new InputError(
    '',
    `${key} is graded from 70 to 290 mm deep; found ${found} mm. Use another size, an F-grade or glulam.`,
  );
}

/** The row goes by the larger side of one piece, and is interpolated between the depths of the table. */
export const mgpCatalogue: Catalogue<As1720Mgp> = { title, basis: 'as1720', grades, find };
