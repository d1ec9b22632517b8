import { analysed, asTerm, given, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import { centred, type Position } from './pattern.js';

/** Forces in the plane of a group: `N` along x, `V` along z, and `M` about the centroid, from x towards z. */
export interface GroupLoad {
  readonly N: Value;
  readonly V: Value;
  readonly M: Value;
}

/** The force on one fastener, over all its shear planes. Its position is measured from the centroid. */
export interface FastenerForce extends Position {
  readonly Fx: Term;
  readonly Fz: Term;
  readonly F: Term;
}

/** The sum of the squared distances of the fasteners from their centroid. */
export function polarMoment(positions: readonly Position[]): Term {
  const value = centred(positions).reduce((total, { x, z }) => total + x * x + z * z, 0);
  const source = `sum of x² + z² over the ${positions.length} fasteners, from their centroid`;
  return analysed('I_p', value, source, { unit: 'mm2', label: 'polar moment of the group' });
}

const force = { unit: 'N' };
const length = { unit: 'mm' };

/** The elastic method: rigid members, and like fasteners whose force is in proportion to their slip. */
export function elasticDistribution(positions: readonly Position[], load: GroupLoad): FastenerForce[] {
  const Ip = polarMoment(positions);
  if (!(Ip.value > 0)) throw new InputError('positions', 'A moment needs at least two fasteners in different places.');
  const [N, V, M] = [asTerm(load.N, 'N', 'N'), asTerm(load.V, 'V', 'N'), asTerm(load.M, 'M', 'N*mm')];
  const n = given('n', positions.length, 'layout', { label: 'number of fasteners' });
  return centred(positions).map((at, index) => {
    const number = index + 1;
    const source = `place of fastener ${number}, from the centroid`;
    const [x, z] = [analysed(`x_${number}`, at.x, source, length), analysed(`z_${number}`, at.z, source, length)];
    const Fx = term(`F_x_${number}`, force)`${N} / ${n} - ${M} * ${z} / ${Ip}`;
    const Fz = term(`F_z_${number}`, force)`${V} / ${n} + ${M} * ${x} / ${Ip}`;
    const F = term(`F_${number}`, { unit: 'N', label: `force on fastener ${number}` })`sqrt(${Fx}^2 + ${Fz}^2)`;
    return { ...at, Fx, Fz, F };
  });
}

/**
 * The greatest shear force in a member along x, inside or beside the group, from the forces across it. The member may
 * end on either side of the group, so they are gathered from both.
 */
export function shearWithinGroup(forces: readonly { readonly x: number; readonly Fz: Value }[]): number {
  const sorted = [...forces].sort((a, b) => a.x - b.x);
  const total = sorted.reduce((sofar, { Fz }) => sofar + Number(Fz), 0);
  let gathered = 0;
  let greatest = 0;
  sorted.forEach(({ x, Fz }, index) => {
    gathered += Number(Fz);
    if ((sorted[index + 1]?.x ?? Infinity) - x > 1e-6)
      greatest = Math.max(greatest, Math.abs(gathered), Math.abs(total - gathered));
  });
  return greatest;
}

/** Moment over rotation of a group, where `slipModulus` is that of one fastener over all its shear planes. */
export function rotationalStiffness(slipModulus: Value, positions: readonly Position[]): Term {
  const about = { unit: 'N*mm/rad', label: 'rotational stiffness' };
  return term('K_r', about)`${asTerm(slipModulus, 'K', 'N/mm')} * ${polarMoment(positions)}`;
}
