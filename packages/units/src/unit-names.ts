/** Exponents of force, length, mass, time, angle, temperature, frequency and energy. */
export type Powers = readonly number[];

/** A unit: its size in N, mm, kg, min, rad, degC, Hz and MJ, and what it measures. */
export interface Unit {
  readonly size: number;
  readonly powers: Powers;
  /** Whether it is a US customary unit, after which a comma marks thousands. */
  readonly us: boolean;
}

// The international inch and pound (1959) and standard gravity; all three are exact.
export const INCH = 25.4;
const FOOT = 304.8;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const LBF = 4.4482216152605;
const KIP = 4448.2216152605;

type Row = readonly [powers: Powers, metric: Record<string, number>, us?: Record<string, number>];

const rows = (): Row[] => [
  [
    [1],
    { 'N newton newtons': 1, daN: 10, kN: 1e3, MN: 1e6, 'kgf kp': GRAVITY, 'tf tonf tonnef': 1e3 * GRAVITY },
    { 'lbf lb lbs pound pounds #': LBF, 'kip kips k kipf klb klbf': KIP },
  ],
  [
    [0, 1],
    {
      'mm millimetre millimetres millimeter millimeters': 1,
      'cm centimetre centimetres centimeter centimeters': 10,
      dm: 100,
      'm metre metres meter meters': 1e3,
    },
    { 'in inch inches "': INCH, "ft foot feet '": FOOT, 'yd yard yards': 3 * FOOT },
  ],
  [
    [1, -2],
    { Pa: 1e-6, kPa: 1e-3, MPa: 1, GPa: 1e3 },
    { psi: LBF / INCH ** 2, ksi: KIP / INCH ** 2, psf: LBF / FOOT ** 2, ksf: KIP / FOOT ** 2 },
  ],
  [[1, -1], {}, { plf: LBF / FOOT, klf: KIP / FOOT, pli: LBF / INCH }],
  [[1, -3], {}, { pcf: LBF / FOOT ** 3 }],
  [[0, 0, 1], { g: 1e-3, 'kg kgs': 1, 't tonne tonnes': 1e3 }, { lbm: POUND }],
  [
    [0, 0, 0, 1],
    {
      's sec second seconds': 1 / 60,
      'min mins minute minutes': 1,
      'h hr hrs hour hours': 60,
      'day days': 1440,
      'week weeks': 10080,
      'month months': 43830,
      'year years': 525960,
    },
  ],
  [[0, 0, 0, 0, 1], { 'rad radian radians': 1, 'deg degree degrees °': Math.PI / 180 }],
  [[0, 0, 0, 0, 0, 1], { 'degC °C C': 1 }, { 'degF °F F': 5 / 9 }],
  [[0, 0, 0, 0, 0, 0, 1], { Hz: 1 }],
  [[0, 0, 0, 0, 0, 0, 0, 1], { J: 1e-6, kJ: 1e-3, MJ: 1, GJ: 1e3 }, { Btu: 1.05505585262e-3 }],
  [[], { '%': 0.01 }],
];

let byName: Map<string, Unit> | undefined;

function table(): Map<string, Unit> {
  const units = new Map<string, Unit>();
  for (const [powers, ...systems] of rows())
    systems.forEach((sizes = {}, index) => {
      for (const [names, size] of Object.entries(sizes))
        for (const name of names.split(' ')) units.set(name.toLowerCase(), { size, powers, us: index === 1 });
    });
  return units;
}

/** A unit of one word, in any letter case (`KN`, `Mpa`). `mN` and `Mm` are not taken for `MN` and `mm`. */
export function namedUnit(name: string): Unit | undefined {
  return name === 'mN' || name === 'Mm' ? undefined : (byName ??= table()).get(name.toLowerCase());
}

/** The mass in kg that weighs one newton, by which pounds in a density are read as mass. */
export const MASS_PER_FORCE: number = 1 / GRAVITY;
