// Failure of the wood around a group of fasteners: Appendix E and 3.4.3.3. Both take the member's own factors.
import { constant, least, type Term, term } from '@timbercodes/calc';
import {
  groupTearOut,
  netSectionCapacity,
  netTensionLength,
  rowTearOut,
  splittingByShear,
} from '@timbercodes/connections';
import {
  type FailureMode,
  type JointVerdict,
  memberThickness,
  splittingForce,
  type TimberLayer,
  timberLayers,
} from '@timbercodes/elements/joint';
import type { Material } from '@timbercodes/materials';
import { ratio, worst } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { adjustedValue, shearReductionOf } from '../member/adjustment.js';
import { timeFactor } from '../member/conditions.js';
import { remarkOnService } from '../member/remarks.js';
import { woodOf } from '../member/wood.js';
import { inch } from '../us-units.js';
import { isLarge } from './fastener.js';
import { spacingInRow, spacingOfRows } from './group.js';
import type { Joint } from './joint.js';

function memberValue(
  { connection, conditions, materials }: Joint,
  layer: TimberLayer,
  h: Term,
  value: 'Ft' | 'Fv',
): Term {
  const wood = woodOf({ material: materials.get(layer) as Material, b: layer.t, h }, `${layer.path}.material`);
  remarkOnService(wood, conditions);
  const further = value === 'Fv' ? shearReductionOf(wood, true, conditions) : undefined;
  return adjustedValue(wood, conditions, value, {
    axis: 'y',
    time: timeFactor(conditions, connection.duration),
    further,
  });
}

function holeDiameter({ connection: { layout, fastener } }: Joint): Term {
  const oversize = constant('D_over', inch / 16, 'holes are 1/16 in oversize', { unit: 'mm' });
  return layout.hole ?? term('D_h', { unit: 'mm', label: 'diameter of the holes' })`${fastener.d} + ${oversize}`;
}

function tearOutModes(joint: Joint, layer: TimberLayer, h: Term, end: Term): FailureMode[] {
  const { rows, perRow } = joint.connection.layout;
  const hole = holeDiameter(joint);
  if (rows.value * hole.value >= h.value) {
    throw new InputError(`${layer.path}.h`, 'leaves no wood beside the holes. Give a wider member or fewer rows.');
  }
  const [Ft, Fv] = [memberValue(joint, layer, h, 'Ft'), memberValue(joint, layer, h, 'Fv')];
  const pitch = perRow.value > 1 ? least('s_crit', [end, spacingInRow(joint)], { unit: 'mm' }) : end;
  const row = rowTearOut(Fv, layer.t, perRow, pitch).cite('NDS E.3');
  const allRows = term('Z_RT_all', { unit: 'N', label: 'tear-out of all rows' })`${rows} * ${row}`;
  const net = netSectionCapacity(Ft, layer.t, h, { rows, hole }).cite('NDS E.2');
  const modes = [
    { letter: 'NT', mechanism: 'tension in the net section', value: net },
    { letter: 'RT', mechanism: 'row tear-out', value: allRows },
  ];
  if (rows.value === 1) return modes;
  const between = netTensionLength({ rows, a2: spacingOfRows(joint), hole });
  const group = groupTearOut(row, Ft, layer.t, between).cite('NDS E.4');
  return [...modes, { letter: 'GT', mechanism: 'group tear-out', value: group }];
}

function tearOut(joint: Joint, layer: TimberLayer, force: Term): JointVerdict | undefined {
  const { connection, conditions } = joint;
  const { h, a3t, path } = layer;
  if (!h || !a3t) {
    const message = 'Net section and tear-out (NDS Appendix E) are checked only in layers that have h and a3t.';
    conditions.context.assume('tear-out-not-described', message, h ? 'layout.a3t' : `${path}.h`);
    return undefined;
  }
  const modes = tearOutModes(joint, layer, h, a3t).map((mode) => ({
    ...mode,
    mechanism: `${mode.mechanism} of one layer`,
  }));
  const values = modes.map(({ value }) => value);
  const one = least('Z_layer', values, { unit: 'N', label: 'capacity of the layer' });
  // A layer takes the share of the force that passes through the shear planes beside it.
  const faces = layer === connection.first || layer === connection.last ? 1 : 2;
  const capacity = term('Z_block', { unit: 'N', label: 'force on the joint at which the layer fails' })`
    ${connection.planes} / ${faces} * ${one}`;
  return { ...ratio(force, capacity, 'NDS Appendix E'), modes, location: path };
}

/** The weakest layer that is loaded along the grain. */
export function blockShear(joint: Joint, force: Term): JointVerdict | undefined {
  const { connection, conditions } = joint;
  if (!isLarge(connection.fastener)) return undefined;
  const along = timberLayers(connection).filter(({ angle }) => angle.value < 1e-9);
  return worst(along.map((layer) => conditions.context.attempt('block-shear', () => tearOut(joint, layer, force))));
}

function shearBesideJoint(joint: Joint, layer: TimberLayer, force: Term): JointVerdict | undefined {
  const { connection, conditions } = joint;
  const { h, he, a3t, a3c, path } = layer;
  if (layer.angle.value < 1e-9 && !(he && connection.forces.shear)) return undefined;
  if (!h || !he) {
    const message = 'Shear beside the joint (NDS 3.4.3.3) is checked only in layers that have h and he.';
    if (isLarge(connection.fastener)) conditions.context.assume('splitting-not-described', message, `${path}.he`);
    return undefined;
  }
  const engaged = splittingByShear(memberValue(joint, layer, h, 'Fv'), memberThickness(connection, layer), he);
  const ends = [a3t, a3c].filter((end) => end !== undefined);
  if (ends.length === 0) conditions.context.assume('near-an-end', 'The joint is within 5 h of an end.', 'layout.a3c');
  const far = ends.length > 0 && ends.every((end) => end.value >= 5 * h.value * (1 - 1e-9));
  const near = { unit: 'N', label: 'shear capacity', clause: 'NDS (3.4-6)', condition: 'within 5 h of an end' };
  const capacity = far
    ? engaged.with({ clause: 'NDS (3.4-7)', condition: '5 h or more from the end' })
    : term('V_r_adj', near)`${engaged} * (${he} / ${h})^2`;
  return { ...ratio(splittingForce(connection, layer, force), capacity, 'NDS 3.4.3.3'), location: path };
}

/** The weakest layer that is loaded across the grain. */
export function splitting(joint: Joint, force: Term): JointVerdict | undefined {
  const { context } = joint.conditions;
  const layers = timberLayers(joint.connection);
  return worst(layers.map((layer) => context.attempt('splitting', () => shearBesideJoint(joint, layer, force))));
}
