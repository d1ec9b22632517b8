// Bolts (4.4) and coach screws (4.5) under lateral load.
import { least, type Term, term } from '@timbercodes/calc';
import { hankinson } from '@timbercodes/connections';
import type { FailureMode, JointVerdict } from '@timbercodes/elements/joint';
import { NotChecked, ratio } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type Design, endGrainFactor, jointDuration, sidePlateFactor } from './design.js';
import { embedmentFactor } from './embedment.js';
import type { GroupedLayer } from './groups.js';
import { multipleFastenerFactor } from './rows.js';
import { boltCapacity } from './single-bolt.js';

const isAlong = ({ angle }: GroupedLayer): boolean => angle.value < 1e-9;
const isAcross = ({ angle }: GroupedLayer): boolean => angle.value > Math.PI / 2 - 1e-9;

/** beff (Tables 4.9(A), 4.10(A)): twice the thickness for an outer layer of three, and across the grain of one of two. */
function effectiveThickness({ joint }: Design, layer: GroupedLayer, load: 'along' | 'across'): Term {
  const two = joint.layers.length === 2;
  if (two ? load === 'along' : layer.index === 1) return layer.t;
  return term('b_eff', { unit: 'mm', label: 'effective thickness', unverified: !two })`2 * ${layer.t}`;
}

/** Qsk of one layer, over all shear planes. */
function systemCapacity(design: Design, layer: GroupedLayer): FailureMode {
  const { fastener, planes } = design.joint;
  const one = (load: 'along' | 'across'): Term =>
    boltCapacity(layer.group, load, effectiveThickness(design, layer, load), fastener.d);
  const single = isAlong(layer) ? one('along') : isAcross(layer) ? one('across') : undefined;
  const angled =
    single?.with({ role: 'strength' }).after(layer.angle) ??
    hankinson(one('along'), one('across'), layer.angle).with(
      { role: 'strength', clause: 'AS 1720.1 Eq. 4.4(1)' },
      'Q_k',
    );
  // Of the systems in Tables 4.9(A) and 4.10(A), only that of two members across the grain is confirmed.
  const unverified = planes.value > 1 || !isAcross(layer);
  const about = { unit: 'N', label: `system capacity in layer ${layer.index + 1}`, unverified };
  const value = term(`Q_sk_${layer.index + 1}`, about)`${planes} * ${angled}`;
  return {
    letter: `layer ${layer.index + 1}`,
    mechanism: `the bolt bears on ${layer.group} timber, or bends in it`,
    value,
  };
}

/** Steel at the head of a coach screw, or on both sides of a bolt, gains only where the timber is thick. */
function gainsFromPlates(design: Design): boolean {
  const { joint, kind, layers } = design;
  if (!joint.closeFit || joint.first.substance !== 'steel' || (kind === 'bolt' && joint.last.substance !== 'steel'))
    return false;
  return layers.every((layer) => {
    const [load, limit] = isAlong(layer) ? (['along', 5] as const) : (['across', 10] as const);
    return effectiveThickness(design, layer, load).value / joint.fastener.d.value > limit;
  });
}

function rowFactor({ joint, layers, seasoned, options: { transverseRestraint }, context }: Design): Term {
  const crossing = layers.some(({ direction }) => Math.abs(Math.sin(direction - (layers[0]?.direction ?? 0))) > 1e-9);
  const abreast = joint.layout.rows.value > 1 || joint.layout.pattern !== 'grid';
  if (!seasoned && abreast && transverseRestraint === undefined && (crossing || layers.length < joint.layers.length)) {
    const message =
      'Unseasoned timber shrinks between these rows, and may split where steel or crossing grain holds it. If so, set options.transverseRestraint, which halves the capacity.';
    context.warn('restrained-shrinkage', message, 'options.transverseRestraint');
  }
  return context.factor('k17', multipleFastenerFactor('bolt', joint.layout.perRow, seasoned, transverseRestraint));
}

export function boltsLateral(design: Design, force: Term): JointVerdict {
  const { joint, kind, layers, phi, context } = design;
  if (joint.forces.moment)
    throw new NotChecked('The rule for a group under moment covers nails and wood screws alone.', 'forces.moment');
  if (kind === 'bolt' && joint.endGrain) throw new InputError('endGrain', 'has no meaning for a bolt. Leave it out.');
  if (kind !== 'bolt' && joint.layers.length > 2)
    throw new NotChecked('AS 1720.1 covers coach screws through two layers alone.', 'layers');
  const modes = layers.map((layer) => systemCapacity(design, layer));
  const Qsk = least(
    'Q_sk',
    modes.map(({ value }) => value),
    { unit: 'N', label: 'system capacity of one fastener' },
  );
  const gains = gainsFromPlates(design);
  const [k1, k16, k17, n] = [
    jointDuration(design),
    sidePlateFactor(gains, context, gains),
    rowFactor(design),
    joint.layout.count,
  ];
  const capacity = term('N_d_j', { unit: 'N', label: 'design capacity of the joint' });
  if (kind === 'bolt')
    return { ...ratio(force, capacity`${phi} * ${k1} * ${k16} * ${k17} * ${n} * ${Qsk}`, 'AS 1720.1 4.4.3'), modes };
  const [k13, p] = [endGrainFactor(design, 'lateral'), embedmentFactor(design)];
  return {
    ...ratio(force, capacity`${phi} * ${k1} * ${k13} * ${k16} * ${k17} * ${p} * ${n} * ${Qsk}`, 'AS 1720.1 4.5.3'),
    modes,
  };
}
