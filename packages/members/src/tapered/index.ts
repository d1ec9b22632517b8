export { criticalSection, moehlerStresses, type Taper, taperedEdgeFactor } from './edge.js';
export { type Orthotropy, wedgeRoots, wedgeStressFactor } from './wedge.js';
