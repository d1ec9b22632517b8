export { fireLoadRatio, type LoadMix } from './combinations.js';
export { effectiveCharDepth } from './effective-depth.js';
export { softwoodInStandardFire, softwoodSoftening } from './hot-timber.js';
export { insulatedStud } from './insulated-frame.js';
export { parametricCharring, type ParametricCharring } from './parametric.js';
