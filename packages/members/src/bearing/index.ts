export { bearingFactor1987, type LoadedLength, type Spreading, vanDerPutFactor } from './models.js';
export { type BearingPlates, nailPlateBearing } from './nail-plates.js';
