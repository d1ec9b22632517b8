export { bucklingFactor, eulerStress, relativeSlenderness, slenderness, ylinenFactor } from './column.js';
export {
  bendingSlenderness,
  criticalBendingStress,
  lateralBucklingFactor,
  type LateralStiffness,
} from './lateral-buckling.js';
