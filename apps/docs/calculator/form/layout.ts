// What the form shows before it is asked for more, and under what names. All else comes from the schema.

/** By the element's type and the keys down to a map, else by the last key alone. */
const usual: Readonly<Record<string, readonly string[]>> = {
  beam: ['material', 'section', 'spans', 'spacing', 'service', 'lateralRestraint', 'loadSharing', 'loads', 'bearing'],
  'beam.loads': ['case'],
  column: ['material', 'section', 'height', 'service', 'loads', 'length'],
  'column.loads': ['case'],
  'column.length': ['y', 'z'],
  member: ['material', 'section', 'service', 'duration', 'forces', 'length'],
  'member.forces': ['N', 'My', 'V'],
  'member.length': ['y', 'z', 'lateral'],
  joint: ['fastener', 'layers', 'layout', 'forces', 'service', 'duration'],
  'joint.fastener': ['kind'],
  'joint.layers': ['material', 't', 'angle'],
  'joint.layout': ['rows', 'perRow', 'a1', 'a2', 'a3t', 'a4c'],
  'joint.forces': ['lateral'],
  material: ['kind', 'fm', 'ft0', 'fc0', 'fc90', 'fv', 'E', 'E05', 'density'],
};

/** What can be added to a list. Any other list gets a copy of its last entry. */
const entries: Readonly<Record<string, Readonly<Record<string, object>>>> = {
  'beam.loads': {
    'Area load': { case: 'floor', area: '' },
    'Line load': { case: 'floor', uniform: '' },
    'Point load': { case: 'floor', point: '', at: '' },
  },
  'column.loads': { 'Axial load': { case: 'floor', axial: '' }, 'Line load': { case: 'wind', uniform: '' } },
};

const labels: Readonly<Record<string, string>> = {
  'beam.loads.area': 'Area load',
  'beam.loads.uniform': 'Line load',
  'beam.loads.point': 'Point load',
  'column.loads.axial': 'Axial load',
  'column.loads.uniform': 'Line load',
  'column.length': 'Effective lengths',
  'member.length': 'Effective lengths',
  'joint.layers.t': 'Thickness t',
  'joint.layers.h': 'Depth h',
  'joint.layers.angle': 'Angle to the grain',
  'joint.fastener.d': 'Diameter d',
  'joint.forces': 'Design forces',
  'member.forces': 'Design forces',
  a1: 'Spacing a1',
  a2: 'Between rows a2',
  a3t: 'Loaded end a3t',
  a3c: 'Unloaded end a3c',
  a4t: 'Loaded edge a4t',
  a4c: 'Unloaded edge a4c',
  b: 'Breadth b',
  h: 'Depth h',
  y: 'About y',
  z: 'About z',
  id: 'Id',
  at: 'At',
  to: 'To',
  end: 'End',
};

/** By a quantity's dimension: SI units, then US ones. Any other unit can be typed after the number. */
const units: Readonly<Record<string, readonly [si: readonly string[], us: readonly string[]]>> = {
  length: [
    ['mm', 'm'],
    ['in', 'ft'],
  ],
  area: [['mm2'], ['in2']],
  force: [
    ['kN', 'N'],
    ['lb', 'kip'],
  ],
  moment: [['kN*m'], ['lb-ft', 'kip-ft']],
  stress: [['MPa'], ['psi', 'ksi']],
  'area load': [['kPa'], ['psf']],
  'line load': [['kN/m'], ['plf']],
  density: [['kg/m3'], ['pcf']],
  angle: [['deg'], []],
  time: [['min'], []],
  temperature: [['degC'], ['degF']],
};

const lookUp = <T>(table: Readonly<Record<string, T>>, keys: readonly string[]): T | undefined =>
  [keys.join('.'), keys.at(-1) ?? ''].filter((key) => Object.hasOwn(table, key)).map((key) => table[key])[0];

export const usualKeys = (keys: readonly string[]): readonly string[] => lookUp(usual, keys) ?? [];

export const newEntries = (keys: readonly string[]): Readonly<Record<string, object>> | undefined =>
  lookUp(entries, keys);

/** `lateralRestraint` reads "Lateral restraint". A symbol such as `fc90` stays as it is. */
export function labelOf(keys: readonly string[]): string {
  const key = keys.at(-1) ?? '';
  const words = key
    .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^./, (first) => first.toUpperCase());
  return (
    lookUp(labels, keys) ??
    (/^[a-z]{3,}([A-Z][a-z]+)*$/.test(key) && !/^k[a-z]{2,3}$(?<!kind|keep)/.test(key) ? words : key)
  );
}

/** The units on offer. The first is taken until another is chosen. */
export function unitsFor(dimension: string | undefined, key: string, us: boolean): string[] {
  const long = dimension === 'length' && /^(spans|height|span|at|from|to|y|z|lateral|width|left|right)$/.test(key);
  const lists = (units[dimension ?? ''] ?? []).map((list) => (long ? list.toReversed() : list));
  return (us ? lists.toReversed() : lists).flat();
}
