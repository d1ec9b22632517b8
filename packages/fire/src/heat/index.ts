export type { Curve } from './curve.js';
export type { ThermalMaterial } from './enthalpy.js';
export { type Heating, type HeatingModel, heatSection, heatSlab, type TemperatureField } from './heating.js';
export { isotherm, isothermDepths } from './isotherm.js';
export type { Furnace } from './line-solver.js';
export {
  bendingResistance,
  effectiveArea,
  effectiveSecondMoment,
  type Softening,
  tensileResistance,
} from './resistance.js';
