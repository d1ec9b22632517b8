export {
  apparentModulus,
  creepDeflection,
  type CreepLaw,
  fitCreepLaw,
  hardboardBeamCreep,
  hardboardCyclicCreep,
} from './creep.js';
export { twistedPlateShearModulus, twoRailShearModulus } from './shear-modulus.js';
