export { type EceGrade, eceGradeOf } from './grades.js';
