// What all fasteners share under load along their axis.
import { constant, least, type Term, term } from '@timbercodes/calc';
import type { FailureMode, JointVerdict } from '@timbercodes/elements/joint';
import { ratio } from '@timbercodes/profile';
import { type Design, endGrainFactor, holdingLength } from './design.js';

/** phi k13 lp Qk of one nail or screw. Withdrawal has no k1. */
export function pulledOut(design: Design, Qk: Term): FailureMode {
  const [k13, lp] = [endGrainFactor(design, 'withdrawal'), holdingLength(design)];
  const value = term('N_d_w', {
    unit: 'N',
    label: 'withdrawal of one fastener',
  })`${design.phi} * ${k13} * ${lp} * ${Qk}`;
  return { letter: 'withdrawal', mechanism: 'the point pulls out', value };
}

function declared(ftens: Term): FailureMode {
  const phi = constant('phi_s', 0.8, 'as for bolts in tension', { role: 'safety' });
  const value = term('N_d_ts', {
    unit: 'N',
    label: 'tension of one fastener',
  })`${phi} * ${ftens.with({ role: 'strength' })}`;
  return { letter: 'declared tension', mechanism: "the fastener breaks at its maker's value", value };
}

/** Every fastener carries the least of these modes, and no more than its maker's tensile capacity. */
export function axialVerdict(
  { joint }: Design,
  force: Term,
  listed: readonly FailureMode[],
  clause: string,
): JointVerdict {
  const { ftens } = joint.fastener;
  const modes = ftens ? [...listed, declared(ftens)] : listed;
  const one = least(
    'N_d_1',
    modes.map(({ value }) => value),
    { unit: 'N', label: 'design capacity of one fastener' },
  );
  const capacity = term('N_d_j', { unit: 'N', label: 'design capacity of the joint' })`${joint.layout.count} * ${one}`;
  return { ...ratio(force, capacity, clause), modes };
}
