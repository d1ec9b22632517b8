export { formatPath, InputError, type Issue, parsePath, type Path } from './input-error.js';
export { nearestName } from './nearest-name.js';
export { type Dimension, unitSize } from './dimensions.js';
export {
  consistentUnit,
  type DisplayUnit,
  displayUnit,
  formatNumber,
  formatQuantity,
  type UnitSystem,
} from './display.js';
export { parseNumber } from './number.js';
export { parseQuantity, parseUnit, type DimensionedValue, readQuantity } from './quantity.js';
export { parseSection, type SectionSize } from './section.js';
export { escapeCharacter, quote } from './wording.js';
