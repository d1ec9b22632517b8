import { InputError } from './input-error.js';
import { readUnit, samePowers } from './unit-expression.js';
import { MASS_PER_FORCE, type Unit } from './unit-names.js';

/** What a quantity measures. Values are held in N, mm and MPa, and in kg/m3, kg/m2, rad, degC, min, Hz and MJ/m2. */
export type Dimension =
  | 'length'
  | 'area'
  | 'volume'
  | 'secondMoment'
  | 'force'
  | 'moment'
  | 'stress'
  | 'areaLoad'
  | 'lineLoad'
  | 'stiffness'
  | 'momentPerLength'
  | 'rotationalStiffness'
  | 'bendingStiffness'
  | 'bendingStiffnessPerWidth'
  | 'unitWeight'
  | 'density'
  | 'areaMass'
  | 'lineMass'
  | 'mass'
  | 'angle'
  | 'temperature'
  | 'time'
  | 'rate'
  | 'frequency'
  | 'compliance'
  | 'fireLoad';

type Description = readonly [base: string, words: string, ...usual: [string, ...string[]]];

/** The base unit of each dimension, its name in a message, and the units to suggest. The first of equals names a unit. */
export const DIMENSIONS: Readonly<Record<Dimension, Description>> = {
  length: ['mm', 'a length', 'mm', 'm', 'in', 'ft'],
  area: ['mm2', 'an area', 'mm2', 'in2'],
  volume: ['mm3', 'a volume', 'mm3', 'm3', 'in3'],
  secondMoment: ['mm4', 'a second moment of area', 'mm4', 'in4'],
  force: ['N', 'a force', 'kN', 'N', 'lbf', 'kip'],
  moment: ['N*mm', 'a moment', 'kN*m', 'lbf*ft', 'kip*ft'],
  stress: ['MPa', 'a stress', 'MPa', 'psi'],
  areaLoad: ['MPa', 'a load per area', 'kPa', 'psf'],
  lineLoad: ['N/mm', 'a load per length', 'kN/m', 'plf'],
  stiffness: ['N/mm', 'a stiffness', 'N/mm', 'kN/mm', 'lbf/in'],
  momentPerLength: ['N*mm/mm', 'a moment per length', 'kN*m/m', 'lbf*ft/ft'],
  rotationalStiffness: ['N*mm/rad', 'a rotational stiffness', 'kN*m/rad', 'kip*ft/rad'],
  bendingStiffness: ['N*mm2', 'a bending stiffness', 'kN*m2', 'N*mm2', 'lbf*in2'],
  bendingStiffnessPerWidth: ['N*mm2/mm', 'a bending stiffness per width', 'N*m2/m', 'lbf*in2/ft'],
  unitWeight: ['N/mm3', 'a force per volume', 'kN/m3', 'N/mm3', 'pcf'],
  density: ['kg/m3', 'a density', 'kg/m3', 'pcf'],
  areaMass: ['kg/m2', 'a mass per area', 'kg/m2', 'psf'],
  lineMass: ['kg/m', 'a mass per length', 'kg/m', 'plf'],
  mass: ['kg', 'a mass', 'kg', 'lb'],
  angle: ['rad', 'an angle', 'deg', 'rad'],
  temperature: ['degC', 'a temperature', 'degC', 'degF'],
  time: ['min', 'a time', 'min', 'h'],
  rate: ['mm/min', 'a rate', 'mm/min', 'in/h'],
  frequency: ['Hz', 'a frequency', 'Hz'],
  compliance: ['mm/N', 'a deflection per force', 'mm/kN', 'in/kip'],
  fireLoad: ['MJ/m2', 'a fire load', 'MJ/m2'],
};

const baseOf = (dimension: Dimension): Unit => readUnit(DIMENSIONS[dimension][0]) as Unit;

/** The first dimension that a unit can measure. */
export function dimensionOf(unit: Unit): Dimension | undefined {
  return (Object.keys(DIMENSIONS) as Dimension[]).find((name) => samePowers(baseOf(name).powers, unit.powers));
}

/** Base units in one `unit`, if it measures this dimension. Pounds serve as a mass too. */
export function sizeAs(unit: Unit, dimension: Dimension): number | undefined {
  const base = baseOf(dimension);
  if (samePowers(unit.powers, base.powers)) return unit.size / base.size;
  const [force, length = 0, mass, ...rest] = unit.powers;
  const weighed = unit.us && force === 1 && !mass && samePowers([0, length, 1, ...rest], base.powers);
  return weighed ? (unit.size * MASS_PER_FORCE) / base.size : undefined;
}

const sizes = new Map<string, number>();

/** Base units in one such unit: 25.4 for `in`, 1 for `kg/m3` and for no unit. For `degF`, the size of a step. */
export function unitSize(unit: string): number {
  let size = sizes.get(unit);
  if (size === undefined) {
    const read = readUnit(unit);
    if (!read) throw new InputError('', `${JSON.stringify(unit)} is not a known unit`);
    const dimension = dimensionOf(read);
    size = dimension ? read.size / baseOf(dimension).size : read.size;
    if (sizes.size < 1000) sizes.set(unit, size);
  }
  return size;
}
