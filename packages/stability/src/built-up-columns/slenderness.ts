// Columns of several shafts under axial load (Larsen's theory, as in CIB 1979 Annexes 7B and 7C and EN 1995-1-1 Annex C).
import { asTerm, positiveTerm, type Term, term, type Value } from '@timbercodes/calc';

const mm = (value: Value, symbol: string): Term => positiveTerm(value, symbol, 'mm');

/** The slenderness of 2 to 4 like shafts, a `gap` apart, as if they were rigidly joined. */
export function rigidSlenderness(column: Readonly<Record<'length' | 'shafts' | 'thickness' | 'gap', Value>>): Term {
  const [l, h, a] = [mm(column.length, 'l'), mm(column.thickness, 'h'), mm(column.gap, 'a')];
  const n = positiveTerm(column.shafts, 'n');
  return term('lambda_tot', {
    label: 'slenderness if rigidly joined',
  })`${l} * sqrt(12 / (${h}^2 + (${n}^2 - 1) * (${a} + ${h})^2))`;
}

/** Of a spaced column, from the rigid slenderness, that of a shaft between packs, and the joints' factor eta. */
export function spacedSlenderness(column: Readonly<Record<'rigid' | 'local' | 'shafts' | 'eta', Value>>): Term {
  const [rigid, local] = [positiveTerm(column.rigid, 'lambda_tot'), positiveTerm(column.local, 'lambda_1')];
  return term('lambda_ef', {
    label: 'effective slenderness',
  })`sqrt(${rigid}^2 + ${positiveTerm(column.eta, 'eta_j')} * ${positiveTerm(column.shafts, 'n')} / 2 * ${local}^2)`;
}

/** Two like rectangular flanges, their `centres` apart, with V or N lacing. */
export interface Lattice {
  readonly pattern: 'V' | 'N';
  readonly length: Value;
  readonly centres: Value;
  /** Of one flange: in the plane of the lacing, and across it. */
  readonly thickness: Value;
  readonly width: Value;
  /** Glued, with the joints' eccentricity; or nailed, with the nails of one diagonal's end and its angle to the flanges. */
  readonly joints: { readonly eccentricity: Value } | Readonly<Record<'E' | 'nails' | 'slipModulus' | 'angle', Value>>;
}

/** mu, by which the lacing raises the square of the slenderness. */
export function lacingFlexibility({ pattern, joints, ...lattice }: Lattice): Term {
  const [l, h, t] = [mm(lattice.length, 'l'), mm(lattice.centres, 'h'), mm(lattice.thickness, 't')];
  const mu = term('mu', { label: 'flexibility of the lacing', condition: `${pattern} lacing` });
  if ('eccentricity' in joints)
    return mu`${pattern === 'V' ? 4 : 1} * 12 * (${asTerm(joints.eccentricity, 'e', 'mm')} / ${t})^2 * (${h} / ${l})^2`;
  const [E, n, K] = [
    positiveTerm(joints.E, 'E', 'MPa'),
    positiveTerm(joints.nails, 'n'),
    positiveTerm(joints.slipModulus, 'K', 'N/mm'),
  ];
  const theta = positiveTerm(joints.angle, 'theta', 'rad');
  return mu`${pattern === 'V' ? 25 : 50} * ${h} * ${E} * ${t} * ${mm(lattice.width, 'b')} / (${l}^2 * ${n} * ${K} * sin(2 * ${theta}))`;
}

/** The shear force for which the joints of a built-up column are designed, from its load and buckling factor. */
export function columnShear(load: Value, slenderness: Value, bucklingFactor: Value): Term {
  const [N, lambda, kc] = [
    asTerm(load, 'N', 'N'),
    positiveTerm(slenderness, 'lambda_ef'),
    positiveTerm(bucklingFactor, 'k_c'),
  ];
  return term('V_d', {
    unit: 'N',
    label: 'shear force from buckling',
  })`${N} * min(60, max(30, ${lambda})) / (3600 * ${kc})`;
}
