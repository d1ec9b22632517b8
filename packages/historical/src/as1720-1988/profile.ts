import type { Catalogue, Grade } from '@timbercodes/materials';
import type { CodeProfile, Context } from '@timbercodes/profile';
import { profileOf } from '../working-stress/profile.js';
import { as1988Stresses, factorNames } from './stresses.js';
import { gradeRows, groupRows } from './tables.js';

const title = 'AS 1720.1-1988 (UNIDO 1992 survey 2.1; shear from AS 1720-1975)';

const grades = /* @__PURE__ */ gradeRows.map(([name, fm, ft0, fc0, fv, E, G]): Grade => ({
  name,
  kind: 'solid',
  fm,
  ft0,
  fc0,
  fv,
  E,
  G,
}));

/** Bearing goes by the species, so a grade may be followed by its strength group: `F11 S4`. */
function find(name: string): Grade | undefined {
  const [, stressGrade, groupName] = /^(F\d+)(SD?\d)?$/.exec(name.toUpperCase().replace(/[\s,/()-]/g, '')) ?? [];
  const grade = grades.find((row) => row.name === stressGrade);
  if (!grade || !groupName) return grade;
  const group = groupRows.find(([known]) => known === groupName);
  return group && { ...grade, name: `${grade.name} ${groupName}`, fc90: group[5] };
}

const catalogue: Catalogue = { title, basis: 'as1720-1988', grades, find };

function remark(context: Context): void {
  if (!context.overrides('k1')) return;
  context.warn(
    'one-duration-factor',
    'factors.k1 acts on every combination, that of dead load alone too. Check the long-term loads without it.',
    'factors.k1',
  );
}

/** The working-stress forerunner of today's Australian code. Its F-grades have the same names and far lower values. */
export const profile: CodeProfile = /* @__PURE__ */ profileOf({
  id: 'as1720-1988',
  name: 'AS 1720.1 of 1988',
  edition: 'AS 1720.1-1988',
  catalogues: [catalogue],
  stresses: as1988Stresses,
  factors: factorNames,
  loading: {
    remark,
    deflection: { clause: 'creep of AS 1720-1975', creep: { dry: 2, green: 3, source: 'AS 1720-1975' } },
  },
});
