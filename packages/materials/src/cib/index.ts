export { cib1979Catalogue, cib1983Catalogue, type CibGrade, isCibGrade } from './catalogues.js';
export { type CibDensityClass, cibDensityClasses, type CibDensityClassName } from './density-classes.js';
