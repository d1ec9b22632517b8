export { distributionFactor, taperFactor, volumeFactor } from './factors.js';
