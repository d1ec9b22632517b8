import type { Context } from '@timbercodes/profile';
import { formatPath } from '@timbercodes/units';
import { warnIfImplausible } from '../member/index.js';
import { usualLength } from '../member/plausible.js';
import { hasSprings } from './bars.js';
import { extentOf } from './layout.js';
import type { Model } from './model.js';
import { offsetFrom } from './outline.js';

/** Warns of what looks joined on the drawing and is not, and of sizes in a wrong unit. */
export function remarkOnGeometry({ frame, nodes, bars }: Model, context: Context): void {
  const reach = Math.max(
    ...(['x', 'y'] as const).map((axis) => extentOf(nodes, axis)).map(([low, high]) => high - low),
  );
  warnIfImplausible(reach, [200, 200_000], 'mm', frame.truss ? 'truss.span' : 'nodes', context);
  for (const { fields, pathOf } of bars) {
    if (fields.lateralRestraint !== 'continuous')
      warnIfImplausible(fields.lateralRestraint, [50, 100_000], 'mm', pathOf('lateralRestraint'), context);
    for (const axis of ['y', 'z', 'lateral'] as const)
      warnIfImplausible(fields.length?.[axis], usualLength, 'mm', pathOf(`length.${axis}`), context);
  }
  nodes.forEach((node, index) => {
    const warn = (id: string, message: string): void => context.warn(id, message, formatPath(['nodes', node.id]));
    const twin = nodes.find(({ x, y }, at) => at < index && Math.abs(x - node.x) < 1 && Math.abs(y - node.y) < 1);
    if (twin) warn('coincident-nodes', `Nodes ${twin.id} and ${node.id} are at one place, and are not joined.`);
    const under = bars.find((bar) => {
      const { across, along } = offsetFrom(bar, node);
      return Math.abs(across) < 1 && along > 1 && along < bar.length - 1;
    });
    if (under)
      warn(
        'node-on-member',
        `Node ${node.id} lies on ${under.id} but is not joined to it. Split the member to join them.`,
      );
  });
}

const beyond = {
  joints: ['The joints are', 'for the forces at the ends of the members'],
  bracing: ['The bracing that holds the frame out of its plane is', 'to give the restraints that are counted on here'],
} as const;

/** What the checks of the members rest on, and what they leave out. */
export function remarkOnDesign({ frame, bars, triangulated }: Model, context: Context): void {
  for (const what of ['joints', 'bracing'] as const) {
    const [subject, purpose] = beyond[what];
    const advice = `Design this, then list it: designedSeparately: [${what}].`;
    if (frame.designedSeparately?.includes(what))
      context.assume(
        `${what}-designed-separately`,
        `${subject} designed separately, ${purpose}.`,
        'designedSeparately',
      );
    else context.skip(what, `${subject} not checked. ${advice}`, 'designedSeparately');
  }
  const loose = bars.filter(({ fields }) => fields.lateralRestraint === undefined).map(({ id }) => id);
  if (loose.length > 0) {
    const named =
      loose.length === bars.length
        ? 'Every member is'
        : `${loose.slice(0, 12).join(', ')}${loose.length > 12 ? ', …' : ''}:`;
    context.assume(
      'held-at-nodes',
      `${named} held out of the plane at both ends, and nowhere between.`,
      'lateralRestraint',
    );
  }
  if (bars.some(({ fields }) => fields.lateralRestraint !== undefined && !fields.restraintEdge))
    context.assume('both-edges-held', 'Lateral restraints hold whichever edge is compressed.', 'restraintEdge');
  if (triangulated && bars.length > 2 && !bars.some(hasSprings)) {
    const message =
      'No slip is given, so the joints do not slip. Slip can add half as much again to the deflection of a truss.';
    context.assume('no-slip', message, 'slip');
  }
}
