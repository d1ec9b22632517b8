export { as1720Catalogues } from './catalogues.js';
export {
  type As1720FGrade,
  type As1720Glulam,
  type As1720Grade,
  type As1720JointGroupGrade,
  type As1720Mgp,
  isAs1720FGrade,
  isAs1720Glulam,
  isAs1720JointGroup,
  isAs1720Mgp,
} from './grades.js';
export {
  as1720JointGroups,
  type As1720StrengthGroup,
  as1720StrengthGroups,
  type JointGroup,
  type StrengthGroup,
} from './groups.js';
export { type As1720Species, as1720Species, type As1720SpeciesState, findAs1720Species } from './species.js';
