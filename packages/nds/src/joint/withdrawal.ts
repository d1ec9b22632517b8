// Withdrawal and pull-through (12.2), alone and with lateral load (12.4).
import { type Annotation, constant, least, product, sum, type Term, term } from '@timbercodes/calc';
import type { Connection, FailureMode, Fastener, JointVerdict } from '@timbercodes/elements/joint';
import { interaction, NotChecked, ratio, type Verdict } from '@timbercodes/profile';
import { pullThroughValue, type WithdrawnFastener, withdrawalValue } from '../factors/dowel.js';
import { inch, inInches } from '../us-units.js';
import { commonFactors, smoothNailMoisture, threadMoisture } from './conditions.js';
import { headDiameter, tipLength } from './fastener.js';
import { isWood, type Joint, specificGravity } from './joint.js';
import { aboutEndGrain, aboutToeNail } from './lateral.js';

function withdrawnAs({ kind, shank, stainless }: Fastener): WithdrawnFastener {
  if (kind === 'screw' || kind === 'lag-screw') return kind;
  if (kind === 'nail') return shank === 'ringed' ? 'ring-shank-nail' : stainless ? 'stainless-nail' : 'nail';
  throw new NotChecked(`The NDS has no withdrawal value for a ${kind}: check its steel and washers.`, 'forces.axial');
}

const aboutThread: Annotation = { unit: 'mm', label: 'length of the thread', clause: 'NDS Appendix L' };

function standardThread({ connection: { fastener, layers }, conditions }: Joint): Term {
  const message = 'The thread has the standard length (NDS Appendix L) for a screw as long as the layers together.';
  conditions.context.assume('thread-length', message, 'fastener.thread');
  const thicknesses = layers.map(({ t }) => t);
  const L = sum('L', thicknesses, { unit: 'mm', label: 'length of the fastener' });
  if (fastener.kind === 'screw') return term('T', aboutThread)`max(4 * ${fastener.d}, 2 * ${L} / 3)`;
  const one = constant('inch', inch, 'one inch', { unit: 'mm' });
  return term('T', aboutThread)`min(6 * ${one}, ${L} / 2 + 0.5 * ${one})`;
}

const aboutGrip: Annotation = { unit: 'mm', label: 'penetration that resists withdrawal', clause: 'NDS 12.2' };

function grip(joint: Joint, kind: WithdrawnFastener): Term {
  const { fastener, last } = joint.connection;
  if (kind === 'nail' || kind === 'stainless-nail') return last.t;
  if (kind === 'ring-shank-nail' && !fastener.thread) {
    joint.conditions.context.assume('thread-length', 'The nail is ringed over all its penetration.', 'fastener.thread');
    return last.t;
  }
  const thread = fastener.thread ?? standardThread(joint);
  if (kind !== 'lag-screw') return least('p_t', [last.t, thread], aboutGrip);
  const length = term('p_t', aboutGrip)`min(${last.t}, ${thread}) - ${tipLength(fastener)}`;
  if (length.value > 0) return length;
  throw new NotChecked('No thread beyond the tip enters the last layer.', `${last.path}.t`);
}

function shank(joint: Joint, kind: WithdrawnFastener): Term {
  const { connection, options } = joint;
  const { fastener, last, endGrain } = connection;
  if (!isWood(last))
    throw new NotChecked(`The NDS has no withdrawal value in ${last.substance}.`, `${last.path}.material`);
  const factors = [withdrawalValue(kind, specificGravity(joint, last), fastener.d), grip(joint, kind)];
  if (options.toeNail) factors.push(constant('C_tn', 0.67, 'a toe-nail in withdrawal, without C_M', aboutToeNail));
  else if (kind === 'nail' || kind === 'stainless-nail') factors.push(smoothNailMoisture(joint));
  else factors.push(threadMoisture(joint, 'withdrawal of a thread'));
  if (endGrain && kind === 'lag-screw') factors.push(constant('C_eg', 0.75, 'a lag screw in end grain', aboutEndGrain));
  const about = { unit: 'N', label: 'adjusted withdrawal value of one fastener', clause: 'NDS Table 11.3.1' };
  return product('W_adj', [...factors, ...commonFactors(joint)], about);
}

function head(joint: Joint): Term | undefined {
  const { fastener, first } = joint.connection;
  const { context } = joint.conditions;
  if (fastener.kind === 'lag-screw') {
    const message = 'Bearing under the washer and tension in the steel of the lag screw are not checked.';
    context.warn('lag-screw-steel', message, 'forces.axial');
    return undefined;
  }
  if (!isWood(first)) return undefined;
  const DH = headDiameter(fastener, context);
  const [diameter, t] = [inInches(DH.value), inInches(first.t.value)];
  if (diameter < 0.234 || diameter > 0.5 || t < 0.3125 || t > 1.5) {
    const message = 'NDS Table 12.2F has pull-through for heads of 0.234 to 0.5 in and 5/16 to 1.5 in of wood only.';
    context.warn('pull-through-range', message, `${first.path}.t`);
  }
  const reference = pullThroughValue(specificGravity(joint, first), DH, first.t);
  const about = { unit: 'N', label: 'adjusted pull-through value of one head', clause: 'NDS Table 11.3.1' };
  return product('W_H_adj', [reference, threadMoisture(joint, 'pull-through'), ...commonFactors(joint)], about);
}

/** The whole joint in withdrawal. */
export function withdrawal(joint: Joint, force: Term): JointVerdict {
  const { fastener, layout, endGrain } = joint.connection;
  const kind = withdrawnAs(fastener);
  const modes: FailureMode[] = [{ letter: 'W', mechanism: 'withdrawal of the shank', value: shank(joint, kind) }];
  const pullThrough = head(joint);
  if (pullThrough) modes.push({ letter: 'W_H', mechanism: 'pull-through of the head', value: pullThrough });
  const values = modes.map(({ value }) => value);
  const one = pullThrough ? least('W_one', values, { unit: 'N' }) : (values[0] as Term);
  const capacity = term('W_joint', { unit: 'N', label: 'withdrawal capacity' })`${layout.count} * ${one}`;
  if (!endGrain || kind === 'lag-screw') return { ...ratio(force, capacity, 'NDS 12.2'), modes };

  const about = { label: 'utilisation', condition: 'forbidden under any load: 1 more than the ratio in side grain' };
  const reason = 'Nails and wood screws may not be loaded in withdrawal from end grain.';
  return { utilisation: term('eta', about)`1 + ${force} / ${capacity}`, clause: 'NDS 12.5.2', reason };
}

/** Lateral load and withdrawal together (Eq. 12.4-1 and 12.4-2). */
export function combined({ fastener }: Connection, across: Verdict, along: Verdict): Verdict | undefined {
  const { demand: V, capacity: Z } = across;
  const { demand: T, capacity: W } = along;
  if (!V || !Z || !T || !W) return undefined;
  const about = { label: 'utilisation' };
  return fastener.kind === 'nail'
    ? interaction([term('eta', about)`${V} / ${Z} + ${T} / ${W}`], 'NDS 12.4.2')
    : interaction([term('eta', about)`(${V}^2 / ${Z} + ${T}^2 / ${W}) / sqrt(${V}^2 + ${T}^2)`], 'NDS 12.4.1');
}
