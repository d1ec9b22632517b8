import { rotationalStiffness } from '@timbercodes/connections';
import type { Listing } from '@timbercodes/profile';
import type { Connection } from './parts.js';
import type { SlipModuli } from './rules.js';

/** The `stiffness` of a joint's result: N/mm, N*mm/rad and mm. */
export interface JointStiffness {
  /** Of one fastener in one shear plane, in service. */
  readonly perPlane: number;
  /** Of the whole joint: in service, at the ultimate limit state, and after creep. */
  readonly Kser: number;
  readonly Ku: number;
  readonly Kfin?: number;
  /** About the centroid of two or more fasteners. */
  readonly rotational?: { readonly Kser: number; readonly Ku: number; readonly Kfin?: number };
  /** Slip before the fasteners bear. */
  readonly clearance?: number;
  /** The moduli that rest on a value that is unverified. */
  readonly unverified?: readonly 'Kfin'[];
}

export function stiffnessOf({ layout }: Connection, slip: SlipModuli): JointStiffness {
  const states = (Kser: number): { Kser: number; Ku: number; Kfin?: number } => {
    return { Kser, Ku: Kser * slip.ultimate.value, ...(slip.final && { Kfin: Kser * slip.final.value }) };
  };
  const { positions = [], count } = layout;
  return {
    perPlane: slip.perPlane.value,
    ...states(slip.perFastener.value * count.value),
    ...(positions.length > 1 && { rotational: states(rotationalStiffness(slip.perFastener, positions).value) }),
    ...(slip.clearance && { clearance: slip.clearance.value }),
    ...(slip.final?.about.unverified && { unverified: ['Kfin'] }),
  };
}

export function stiffnessTable({ rotational, ...lateral }: JointStiffness): Listing {
  const states = [
    ['Kser', 'in service'],
    ['Ku', 'ultimate'],
    ['Kfin', lateral.unverified ? 'after creep (unverified)' : 'after creep'],
  ] as const;
  return {
    type: 'table',
    title: 'Stiffness of the joint',
    columns: [{ label: 'state' }, { label: 'slip modulus', unit: 'kN/mm' }, { label: 'rotational', unit: 'N*mm/rad' }],
    rows: states.map(([key, state]) => [
      state,
      lateral[key] === undefined ? null : lateral[key] / 1000,
      rotational?.[key] ?? null,
    ]),
  };
}
