export {
  type ActingLayer,
  compositeSection,
  type CompositeSection,
  type Layer,
  layerStresses,
  shearFlow,
  type Stack,
  stackedSection,
  webShearStress,
} from './section.js';
export {
  type PanelResponse,
  shearLagWidth,
  type Skin,
  type SkinResponse,
  stressedSkinPanel,
  type StressedSkinPanel,
} from './stressed-skin.js';
export { type ThinWebbedBeam, thinWebbedSection } from './thin-web.js';
export { type YieldingBeam, yieldingJointedBeam, type YieldingResponse } from './yielding.js';
