export type { Panel, PanelFamily, PanelFields, PanelProduct, PanelStrength } from './panel.js';
export {
  builtUp,
  type BuiltUpDesign,
  type BuiltUpForm,
  type BuiltUpRules,
  type ColumnJoint,
  isPanel,
  meanModuli,
  type Stage,
  type PartMaterial,
  type ThinWeb,
} from './rules.js';
