export { braceForce, idealStiffnessFactor, winterBracing } from './braces.js';
