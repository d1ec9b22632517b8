export { type Plate, plateBuckling, type PlateBuckling, plateInteraction, stockyPlateFactors } from './buckling.js';
