export { type Apex, apexBendingFactor, apexTensionFactor, apexVolume, curvatureFactor, meanRadius } from './apex.js';
