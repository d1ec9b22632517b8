// Tables 8.2 to 8.5, with the angle between load and grain folded into 0 to 90 degrees.
import { asTerm, constant, type FormulaTag, type Term, term, type Value } from '@timbercodes/calc';
import type { FastenerKind, LeastDistances } from '@timbercodes/elements/joint';
import { InputError } from '@timbercodes/units';
import { clause, degrees, exceeds } from './clauses.js';
import { familyOf } from './fastener.js';

/** A fastener in one timber member, in mm, rad and kg/m3. */
export interface DistanceQuery {
  readonly kind: FastenerKind;
  /** Outer diameter. */
  readonly d: Value;
  /** Between load and grain, from 0 to π/2. */
  readonly angle: Value;
  /** Characteristic density, for nails and screws that are not predrilled. */
  readonly density?: Value;
  readonly predrilled?: boolean;
  /** Between a staple's crown and the grain; 0 if left out. */
  readonly crownAngle?: Value;
}

export type DistanceName = keyof LeastDistances;
export type AllDistances = Record<DistanceName, Term>;

const labels: Readonly<Record<DistanceName, string>> = {
  a1: 'least spacing along the grain',
  a2: 'least spacing across the grain',
  a3t: 'least distance to a loaded end',
  a3c: 'least distance to an unloaded end',
  a4t: 'least distance to a loaded edge',
  a4c: 'least distance to an unloaded edge',
};

/** The entries of one table or column, as multiples of `d`. */
interface Entries {
  step(name: DistanceName): FormulaTag;
  plain(name: DistanceName, times: number): Term;
  cos(name: DistanceName, base: number, more: number): Term;
  sin(name: DistanceName, base: number, more: number): Term;
}

export function tableOf(table: string, d: Term, alpha: Term, condition?: string): Entries {
  const step = (name: DistanceName) =>
    term(`a_${[...name.slice(1)].join('_')}_min`, {
      unit: 'mm',
      label: labels[name],
      clause: clause(table),
      condition,
    });
  return {
    step,
    plain: (name: DistanceName, times: number): Term => step(name)`${times} * ${d}`,
    cos: (name: DistanceName, base: number, more: number): Term =>
      step(name)`(${base} + ${more} * cos(${alpha})) * ${d}`,
    sin: (name: DistanceName, base: number, more: number): Term =>
      step(name)`(${base} + ${more} * sin(${alpha})) * ${d}`,
  };
}

function ofNails(d: Term, alpha: Term, { predrilled, density }: DistanceQuery): AllDistances {
  const slender = exceeds(5, d.value);
  if (predrilled) {
    const { plain, cos, sin } = tableOf('Table 8.2', d, alpha, 'predrilled');
    return {
      a1: cos('a1', 4, 1),
      a2: sin('a2', 3, 1),
      a3t: cos('a3t', 7, 5),
      a3c: plain('a3c', 7),
      a4t: sin('a4t', 3, slender ? 2 : 4),
      a4c: plain('a4c', 3),
    };
  }
  if (density === undefined)
    throw new InputError('density', 'is missing. The distances of nails and screws that are not predrilled go by it.');
  const dense = exceeds(Number(density), 420);
  const { plain, cos, sin } = tableOf(
    'Table 8.2',
    d,
    alpha,
    `not predrilled, density ${dense ? 'above' : 'up to'} 420 kg/m3`,
  );
  const [across, end] = dense ? [7, 15] : [5, 10];
  return {
    a1: cos('a1', across, dense ? 8 : slender ? 5 : 7),
    a2: plain('a2', across),
    a3t: cos('a3t', end, 5),
    a3c: plain('a3c', end),
    a4t: sin('a4t', across, slender ? 2 : 5),
    a4c: plain('a4c', across),
  };
}

function ofStaples(d: Term, alpha: Term, crownAngle: number): AllDistances {
  const { plain, cos, sin } = tableOf('Table 8.3', d, alpha);
  const a1 = cos('a1', exceeds(30, degrees(crownAngle)) ? 15 : 10, 5).with({ unverified: true });
  return {
    a1,
    a2: plain('a2', 15),
    a3t: cos('a3t', 15, 5),
    a3c: plain('a3c', 15),
    a4t: sin('a4t', 15, 5),
    a4c: plain('a4c', 10),
  };
}

function ofBoltsOrDowels(d: Term, alpha: Term, bolt: boolean): AllDistances {
  const table = bolt ? 'Table 8.4' : 'Table 8.5';
  const { step, plain, cos } = tableOf(table, d, alpha);
  const a3t = step('a3t')`max(7 * ${d}, ${constant('a_3_t_0', 80, table, { unit: 'mm' })})`;
  const shared = { a3t, a4t: step('a4t')`max(2 + 2 * sin(${alpha}), 3) * ${d}`, a4c: plain('a4c', 3) };
  if (bolt)
    return {
      ...shared,
      a1: cos('a1', 4, 1),
      a2: plain('a2', 4),
      a3c: step('a3c')`max(1 + 6 * sin(${alpha}), 4) * ${d}`,
    };
  const a3c = exceeds(degrees(alpha.value), 30)
    ? step('a3c')`${a3t} * sin(${alpha})`
    : step('a3c')`max(3.5 * ${d}, ${constant('a_3_c_0', 40, table, { unit: 'mm' })})`;
  return { ...shared, a1: cos('a1', 3, 2), a2: plain('a2', 3), a3c };
}

/** The least spacings, end and edge distances of a laterally loaded fastener in timber, `a1` along its grain. */
export function leastDistances(query: DistanceQuery): Readonly<Record<keyof LeastDistances, Term>> {
  const [d, alpha] = [asTerm(query.d, 'd', 'mm'), asTerm(query.angle, 'alpha', 'rad')];
  if (!(alpha.value >= 0) || exceeds(alpha.value, Math.PI / 2))
    throw new InputError('angle', `found ${alpha.value}. Give radians, from 0 to π/2.`);
  const family = familyOf(query.kind, d.value, query.predrilled ?? false);
  if (family === 'nail') return ofNails(d, alpha, query);
  return family === 'staple'
    ? ofStaples(d, alpha, Number(query.crownAngle ?? 0))
    : ofBoltsOrDowels(d, alpha, family === 'bolt');
}
