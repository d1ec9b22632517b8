import type { Catalogue } from '../material.js';
import type { As1720FGrade, As1720Glulam, As1720Grade, As1720JointGroupGrade } from './grades.js';
import { as1720JointGroups, type JointGroup } from './groups.js';
import { mgpCatalogue } from './mgp.js';
import { type FGradeRow, fGradeRows, type GlulamRow, glulamRows } from './tables.js';

function fGrade([
  name,
  fm,
  ft0Hardwood,
  ft0,
  fv,
  fc0,
  E,
  G,
  bDry,
  bWet,
  cDry,
  cWet,
  capacityRow,
]: FGradeRow): As1720FGrade {
  const constants = { rhoB: { seasoned: bDry, unseasoned: bWet }, rhoC: { seasoned: cDry, unseasoned: cWet } };
  return { family: 'as1720-f', name, kind: 'solid', fm, ft0, ft0Hardwood, fv, fc0, E, G, capacityRow, ...constants };
}

function glulam([name, fm, ft0, fv, fc0, E, G]: GlulamRow): As1720Glulam {
  return { family: 'as1720-glulam', name, kind: 'glulam', fm, ft0, fv, fc0, E, G };
}

function jointGroup(name: JointGroup): As1720JointGroupGrade {
  const lostInCarrying = 'A joint group has no values that another code could read.';
  return { family: 'as1720-joint-group', name, kind: 'solid', jointGroup: name, lostInCarrying };
}

/** Every catalogue on the basis of AS 1720.1-2010: F-grades, MGP grades and A17, glulam, and the joint groups. */
export const as1720Catalogues: readonly Catalogue<As1720Grade>[] = [
  { title: 'AS 1720.1 Table H2.1', basis: 'as1720', grades: /* @__PURE__ */ fGradeRows.map(fGrade) },
  mgpCatalogue,
  { title: 'AS 1720.1 Table 7.1', basis: 'as1720', grades: /* @__PURE__ */ glulamRows.map(glulam) },
  { title: 'AS 1720.1 joint groups', basis: 'as1720', grades: /* @__PURE__ */ as1720JointGroups.map(jointGroup) },
];
