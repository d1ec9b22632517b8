// Creep of hardboard: Nozynski and Halfar, CIB-W18/11-13-1 to 3 (1979). These are test data, not design values.
import { asTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';

/** u = u0 + c (t / 1 day)^(1 + psi), in mm. */
export interface CreepLaw {
  readonly u0: number;
  readonly c: number;
  readonly psi: number;
}

/** Nozynski's glued beams in an unconditioned room, by bending stress in MPa. Only c / u0 carries over to other beams. */
export const hardboardBeamCreep: Readonly<Record<5 | 7 | 10, CreepLaw>> = {
  5: { u0: 9.5, c: 7.6, psi: -0.75 },
  7: { u0: 12.2, c: 9.5, psi: -0.748 },
  10: { u0: 15.6, c: 14.5, psi: -0.755 },
};

const testedDays = 1283;

/** The deflection after so many days. Beyond the 1283 days of the tests it is marked `unverified`. */
export function creepDeflection({ u0, c, psi }: CreepLaw, days: Value): Term {
  const t = positiveTerm(days, 't');
  const beyond = t.value > testedDays && { unverified: true, condition: `beyond the ${testedDays} days of the tests` };
  return term('u', {
    unit: 'mm',
    label: 'deflection with creep',
    ...beyond,
  })`${positiveTerm(u0, 'u_0', 'mm')} + ${positiveTerm(c, 'c', 'mm')} * ${t}^(1 + ${asTerm(psi, 'psi')})`;
}

/** The law through readings of `[days, deflection]`, by least squares on logarithms. */
export function fitCreepLaw(u0: number, readings: readonly (readonly [days: number, deflection: number])[]): CreepLaw {
  if (new Set(readings.map(([days]) => days)).size < 2 || !readings.every(([days, u]) => days > 0 && u > u0))
    throw new InputError('readings', 'Give readings at two or more times after loading, each above u0.');
  const points = readings.map(([days, u]) => [Math.log(days), Math.log((u - u0) / days)] as const);
  const mean = (of: (point: readonly [number, number]) => number): number =>
    points.reduce((total, point) => total + of(point), 0) / points.length;
  const [x0, y0] = [mean(([x]) => x), mean(([, y]) => y)];
  const psi = mean(([x, y]) => (x - x0) * (y - y0)) / mean(([x]) => (x - x0) ** 2);
  return { u0, c: Math.exp(y0 - psi * x0), psi };
}

/** The modulus that a mid-span deflection implies, under a total load `P` at two points, each `c` from its support. */
export function apparentModulus(test: Readonly<Record<'span' | 'c' | 'I' | 'P' | 'deflection', Value>>): Term {
  const [L, c, u] = [
    positiveTerm(test.span, 'span', 'mm'),
    positiveTerm(test.c, 'c', 'mm'),
    positiveTerm(test.deflection, 'u', 'mm'),
  ];
  if (c.value > L.value / 2) throw new InputError('c', `found ${c.value} mm. Give at most half the span.`);
  return term('E', {
    unit: 'MPa',
    label: 'apparent modulus',
  })`${positiveTerm(test.P, 'P', 'N')} * ${c} * (3 * ${L}^2 - 4 * ${c}^2) / (48 * ${u} * ${positiveTerm(test.I, 'I', 'mm4')})`;
}

type Line = readonly [atStart: number, perDay: number];

/**
 * Halfar's lines, in mm on a length of 100 mm, at 15 and 20 % of the strength (MPa), in a climate that changed every
 * 15 days. They fit the later part of 180 days and no more; at 25 % half the specimens broke.
 */
export const hardboardCyclicCreep: readonly {
  readonly board: 'densified' | 'ordinary';
  readonly loading: 'tension' | 'bending';
  readonly strength: number;
  readonly at15: Line;
  readonly at20: Line;
}[] = [
  { board: 'densified', loading: 'tension', strength: 47.5, at15: [0.25, 0.00583], at20: [0.5, 0.00555] },
  { board: 'densified', loading: 'bending', strength: 72.2, at15: [4.8, 0.02], at20: [7.4, 0.0394] },
  { board: 'ordinary', loading: 'tension', strength: 27.6, at15: [0.57, 0.00472], at20: [0.95, 0.00264] },
  { board: 'ordinary', loading: 'bending', strength: 45.4, at15: [4.1, 0.00722], at20: [7, 0.00611] },
];
