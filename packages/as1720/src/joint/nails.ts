// Nails (4.2) and wood screws (4.3).
import { analysed, constant, type Term, term } from '@timbercodes/calc';
import type { Position } from '@timbercodes/connections';
import type { JointVerdict } from '@timbercodes/elements/joint';
import { ratio } from '@timbercodes/profile';
import { axialVerdict, pulledOut } from './axial.js';
import { type Design, endGrainFactor, jointDuration, listedCapacity, pointLayer, sidePlateFactor } from './design.js';
import { embedmentFactor } from './embedment.js';
import { isSeasoned } from './groups.js';
import { multipleFastenerFactor } from './rows.js';
import { nailsInShear, nailsInWithdrawal, screwsInShear, screwsInWithdrawal } from './tables.js';

const clauseOf = ({ kind }: Design): string => (kind === 'nail' ? 'AS 1720.1 4.2.3' : 'AS 1720.1 4.3.3');
const ofJoint = { unit: 'N', label: 'design capacity of the joint' };

/** The design capacity of one fastener in the weakest timber, at any angle to the grain, before k17. */
function oneFastener(design: Design): Term {
  const { joint, kind, layers, phi, context } = design;
  const Qk = layers
    .map(({ group }) => listedCapacity(kind === 'nail' ? nailsInShear : screwsInShear, group, joint.fastener.d, 'N'))
    .reduce((a, b) => (b.value < a.value ? b : a));
  const k14 = context.factor('k14', joint.planes.named('k_14'));
  const k16 = sidePlateFactor(joint.first.substance === 'steel' && joint.closeFit === true, context);
  const [k1, k13, p] = [jointDuration(design), endGrainFactor(design, 'lateral'), embedmentFactor(design)];
  return term('Q_d', {
    unit: 'N',
    label: 'design capacity of one fastener',
  })`${phi} * ${k1} * ${k13} * ${k14} * ${k16} * ${p} * ${Qk}`;
}

/** Md,j. The standard's own k17 for moments is not held; 1 is on the safe side of it. */
function momentCapacity(one: Term, positions: readonly Position[], { context }: Design): Term {
  const radii = positions.map(({ x, z }) => Math.hypot(x, z));
  const most = radii.reduce((a, b) => Math.max(a, b));
  const rMax = analysed('r_max', most, 'from the centroid to the farthest fastener', { unit: 'mm' });
  const total = radii.reduce((sofar, r) => sofar + (r / most) ** 1.5, 0);
  const sum = analysed('Sigma_r', total, `sum of (r / r_max)^1.5 over the ${radii.length} fasteners`, {
    role: 'geometry',
  });
  const k17 = context.factor(
    'k17',
    constant('k_17_M', 1, 'in place of AS 1720.1 Table 4.3(B)', { role: 'system', unverified: true }),
  );
  return term('M_d_j', {
    unit: 'N*mm',
    label: 'design capacity of the group in moment',
  })`${k17} * ${one} * ${rMax} * ${sum}`;
}

export function nailsLateral(design: Design, force: Term): JointVerdict {
  const { joint, seasoned, context } = design;
  const { layout, forces } = joint;
  const [one, clause] = [oneFastener(design), clauseOf(design)];
  const k17 = context.factor('k17', multipleFastenerFactor('nail', layout.perRow, seasoned));
  const capacity = term('N_d_j', ofJoint)`${k17} * ${layout.count} * ${one}`;
  if (!forces.moment || !layout.positions) return ratio(force, capacity, clause);

  context.warn(
    'member-shear-unchecked',
    'The moment shears the members within the group, and pulls across their grain. Neither is checked.',
    'forces.moment',
  );
  const M = term('M', { unit: 'N*mm', role: 'loads' })`abs(${forces.moment})`;
  const Md = momentCapacity(one, layout.positions, design);
  if (force.value === 0 && !forces.transverse) return ratio(M, Md, clause);
  context.assume(
    'moment-with-force',
    'The utilisations of the group under its moment and under its force are added.',
    'forces',
  );
  // A force across the rows has other fasteners in line with it.
  const across = forces.transverse && layout.rows.value > layout.perRow.value;
  const lower = across ? context.factor('k17', multipleFastenerFactor('nail', layout.rows, seasoned)) : k17;
  const F = term('F', { unit: 'N', label: 'resultant force' })`sqrt(${force}^2 + ${forces.transverse ?? 0}^2)`;
  return {
    utilisation: term('eta', { label: 'utilisation' })`${M} / ${Md} + ${F} / (${lower} * ${layout.count} * ${one})`,
    clause,
  };
}

/** Nails hold better in light timber that is unseasoned, but only for as long as it stays so. */
function warnOfGainFromMoisture(design: Design, Qk: Term): void {
  const { joint, context } = design;
  const { group, loweredFrom } = pointLayer(design);
  if (!loweredFrom) return;
  const share = listedCapacity(nailsInWithdrawal, loweredFrom, joint.fastener.d, 'N/mm').value / Qk.value;
  if (share >= 1) return;
  context.warn(
    'withdrawal-higher-when-wet',
    `Nails hold better in ${group} than in seasoned ${loweredFrom}. If the timber can dry, only ${Math.floor(100 * share)} % of this withdrawal capacity remains: check the joint as dry too.`,
    joint.green ? 'green' : 'service',
  );
}

export function nailsWithdrawal(design: Design, force: Term): JointVerdict {
  const { joint, kind, context } = design;
  const { fastener, first } = joint;
  const { group } = pointLayer(design);
  let Qk = listedCapacity(kind === 'nail' ? nailsInWithdrawal : screwsInWithdrawal, group, fastener.d, 'N/mm');
  if (kind === 'nail') warnOfGainFromMoisture(design, Qk);
  if (kind === 'screw' && !isSeasoned(group)) {
    context.warn(
      'unverified-withdrawal',
      'The withdrawal capacity of screws in unseasoned timber is reconstructed from that in seasoned timber. Check it against AS 1720.1 Table 4.6.',
      joint.last.path,
    );
    Qk = Qk.with({ unverified: true });
  }
  if (first.substance === 'timber')
    context.assume('head-pull-through', 'Pulling the head through the first layer is not checked.', first.path);
  if (kind === 'screw' && !fastener.ftens)
    context.warn(
      'screw-tension',
      "The screws' own tensile capacity is not checked. Give fastener.ftens.",
      'fastener.ftens',
    );
  return axialVerdict(design, force, [pulledOut(design, Qk)], clauseOf(design));
}
