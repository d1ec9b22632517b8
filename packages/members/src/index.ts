export { rectangleArea, secondMoment, sectionModulus, torsionConstant } from './rectangle.js';
