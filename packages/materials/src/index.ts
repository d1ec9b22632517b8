export { findGrade, type FoundGrade, type MaterialQuery } from './find-grade.js';
export type {
  BasisName,
  Catalogue,
  Grade,
  Material,
  MaterialKind,
  MaterialValues,
  OwnMaterial,
  Property,
  Size,
} from './material.js';
export { resolveMaterial } from './resolve-material.js';
