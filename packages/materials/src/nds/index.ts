export { ndsCatalogues } from './catalogues.js';
export {
  isNdsGlulam,
  isNdsLumber,
  isNdsMsr,
  isNdsScl,
  isNdsSpecies,
  isNdsTimber,
  type NdsGlulam,
  type NdsGlulamValues,
  type NdsGrade,
  type NdsLumber,
  type NdsMsr,
  type NdsScl,
  type NdsSpecies,
  type NdsTimber,
  type NdsValues,
} from './grades.js';
export { type NdsSize, ndsSize } from './size.js';
export { findNdsSpecies, ndsSpecies } from './species.js';
