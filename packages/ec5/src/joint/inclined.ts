// Screws that lean in the direction of the lateral force, so that it stretches them.
import { constant, type Term, term } from '@timbercodes/calc';
import type { FailureMode, JointVerdict } from '@timbercodes/elements/joint';
import { interaction, NotChecked, ratio, type Verdict } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import type { AxialEnds } from './axial-ends.js';
import { effectiveScrews, factoredAxial, knownAxialCapacity, ofWholeGroup } from './axial.js';
import { clause } from './clauses.js';
import type { Design } from './design.js';
import { lateralCapacity, withReversal } from './lateral.js';
import { actAsTruss } from './screw-action.js';
import { threadCapacity } from './screw-withdrawal.js';
import type { Wood } from './wood.js';

const trussModel = 'Bejtka and Blass, CIB-W18 paper 35-7-5';
const ofJoint = { unit: 'N', label: 'design capacity of the joint' };

function refuseUncovered({ joint }: Design): void {
  const { layers, forces, fastener } = joint;
  if (layers.length > 2) throw new NotChecked('Inclined screws are covered in single shear only.', 'layers');
  if (forces.moment)
    throw new NotChecked('Inclined screws carry force one way, and are not covered under a moment.', 'forces.moment');
  if (forces.reversed && !fastener.crossed)
    throw new NotChecked(
      'A reversed force pushes parallel inclined screws in, which is not covered. Cross them in pairs.',
      'forces.reversed',
    );
}

const listed = ({ timber, steel }: AxialEnds): FailureMode[] => [...timber, ...(steel ? [steel] : [])];

/** The screw of a crossed pair that is pushed: its head holds nothing, and it may buckle. */
function pushedEnds(design: Design): AxialEnds {
  const { thread, threadHead, Fbuckling } = design.joint.fastener;
  if (!thread || !threadHead || !Fbuckling)
    throw new NotChecked(
      "One screw of a crossed pair is pushed in. Give fastener.thread, fastener.threadHead and the maker's fastener.Fbuckling.",
      'fastener',
    );
  const timber = [threadHead, thread].map((length, index): FailureMode => {
    const value = threadCapacity(design, design.woods[index] as Wood, length);
    if ('missing' in value) throw new NotChecked(value.missing, value.path);
    return { letter: 'pushed', mechanism: `the thread is pushed through layer ${index + 1}`, value };
  });
  return {
    timber,
    steel: { letter: 'buckling', mechanism: 'buckling of the pushed screw', value: Fbuckling },
    clause: trussModel,
  };
}

function asTruss(design: Design, gamma: Term, force: Term): JointVerdict {
  const { joint, context } = design;
  const { count } = joint.layout;
  context.warn(
    'outside-the-code',
    `Inclined screws are checked as ties (${trussModel}), which Eurocode 5 does not contain. options.inclinedScrews: resolved keeps to the code.`,
    'fastener.inclination',
  );
  const pulled = knownAxialCapacity(design);
  const tension = factoredAxial(design, pulled);
  if (!joint.fastener.crossed) {
    context.assume(
      'members-in-contact',
      'The members stay in contact, so that the inclined screws press them together.',
      'fastener.inclination',
    );
    const mu = context.factor(
      'mu',
      constant('mu', 0.25, 'timber on timber', { label: 'coefficient of friction', unverified: true }),
    );
    const lean = term('k_truss', {
      label: 'share along the shear plane, with friction',
      role: 'geometry',
    })`cos(${gamma}) + ${mu} * sin(${gamma})`;
    const capacity = term('F_v_Rd', ofJoint)`${ofWholeGroup(design, tension.value)} * ${lean}`;
    return { ...ratio(force, capacity, trussModel), modes: listed(pulled), governing: [tension.governing] };
  }

  if (count.value % 2 !== 0)
    throw new InputError('layout', `has ${count.value} screws, which do not make crossed pairs. Give an even number.`);
  const pushed = pushedEnds(design);
  const compression = factoredAxial(design, pushed);
  const pairs = effectiveScrews(term('n_pairs', { label: 'crossed pairs' })`${count} / 2`);
  const capacity = term('F_v_Rd', {
    ...ofJoint,
    unverified: true,
  })`${pairs} * (${tension.value} + ${compression.value.named('F_c_Rd')}) * cos(${gamma})`;
  return {
    ...ratio(withReversal(design, force), capacity, trussModel),
    modes: [...listed(pulled), ...listed(pushed)],
    governing: [tension.governing, compression.governing],
  };
}

/** The design capacities of the joint along and across the screws. */
function resolvedCapacities(design: Design): {
  along: Term;
  across: Term;
  modes: readonly FailureMode[];
  governing: readonly FailureMode[];
} {
  refuseUncovered(design);
  if (design.joint.fastener.crossed)
    throw new NotChecked(
      'Crossed screws are covered only as a truss: at 30° to 60° to the shear plane, with no axial force.',
      'fastener.crossed',
    );
  if (design.options.inclinedScrews !== 'resolved')
    design.context.assume(
      'screws-resolved',
      'The forces are resolved along and across the screws: they act as ties only at 30° to 60° and with no axial force.',
      'fastener.inclination',
    );
  const [axial, lateral] = [knownAxialCapacity(design), lateralCapacity(design)];
  const tension = factoredAxial(design, axial);
  return {
    along: ofWholeGroup(design, tension.value),
    across: design.factored('F_v_Rd_across', lateral.characteristic),
    modes: [...listed(axial), ...lateral.modes],
    governing: [tension.governing, ...lateral.governing],
  };
}

/** The force at this angle to the screws at which (8.28) is just met. */
function resolved(design: Design, toScrews: Term, force: Term): JointVerdict {
  const { along, across, modes, governing } = resolvedCapacities(design);
  const capacity = term('F_Rd', {
    ...ofJoint,
    unverified: true,
  })`1 / sqrt((cos(${toScrews}) / ${along})^2 + (sin(${toScrews}) / ${across})^2)`;
  return { ...ratio(force, capacity, clause('8.7.3')), modes, governing };
}

export function inclinedLateral(design: Design, gamma: Term, force: Term): JointVerdict {
  refuseUncovered(design);
  return actAsTruss(design) ? asTruss(design, gamma, force) : resolved(design, gamma, force);
}

export function inclinedWithdrawal(design: Design, gamma: Term, force: Term): JointVerdict {
  return resolved(
    design,
    term('gamma_ax', { unit: 'rad', label: 'angle between the screws and the axial force' })`pi / 2 - ${gamma}`,
    force,
  );
}

export function inclinedCombined(design: Design, gamma: Term, V: Term, T: Term): Verdict {
  const { along, across } = resolvedCapacities(design);
  const pull = term('F_along', {
    unit: 'N',
    label: 'force along the screws',
  })`${V} * cos(${gamma}) + ${T} * sin(${gamma})`;
  const shear = term('F_across', {
    unit: 'N',
    label: 'force across the screws',
  })`${V} * sin(${gamma}) - ${T} * cos(${gamma})`;
  return interaction(
    [term('eta', { label: 'utilisation', unverified: true })`(${pull} / ${along})^2 + (${shear} / ${across})^2`],
    clause('8.7.3'),
  );
}
