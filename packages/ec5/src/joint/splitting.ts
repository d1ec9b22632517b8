import { constant, greatest, type Term } from '@timbercodes/calc';
import { splittingByFracture } from '@timbercodes/connections';
import { type JointVerdict, type Layer, memberThickness, splittingForce } from '@timbercodes/elements/joint';
import { ratio, worst } from '@timbercodes/profile';
import { clause } from './clauses.js';
import type { Design } from './design.js';

/** (8.4), for softwood and any fastener but a nail plate. */
export function splittingCapacity(b: Term, h: Term, he: Term): Term {
  const toughness = constant('C_1', 14, 'softwood', {
    unit: 'N/mm^1.5',
    label: 'fracture parameter',
    role: 'strength',
  });
  return splittingByFracture(toughness, b, h, he).with({ clause: clause('8.1.4 (8.4)') }, 'F_90_Rk');
}

/** `withinGroup` gives the shear force that a moment causes in a layer's member. */
export function splittingVerdict(
  design: Design,
  lateral: Term,
  withinGroup?: (layer: Layer) => Term,
): JointVerdict | undefined {
  const { joint, context, timbers } = design;
  const { reversed, shear } = joint.forces;
  const force = reversed ? greatest('F_v_Ed_max', [lateral, reversed], { unit: 'N' }) : lateral;
  return worst(
    timbers.map(({ layer, kind }): JointVerdict | undefined => {
      const { h, he, path, index } = layer;
      const demand = withinGroup?.(layer) ?? splittingForce(joint, layer, force);
      // `forces.shear` belongs to the member that is loaded across its grain, where there is one.
      const crossed = withinGroup
        ? demand.value > 0
        : layer.angle.value > 0 || (shear !== undefined && timbers.every((wood) => wood.layer.angle.value === 0));
      if (!h || !he) {
        const described = timbers.some(({ layer: other }) => other.h && other.he && (other.index - index) % 2 === 0);
        if (crossed && !described)
          context.warn(
            'splitting-unchecked',
            `Layer ${index + 1} is loaded across its grain, and is not checked for splitting. Give its h and he.`,
            `${path}.he`,
          );
        return undefined;
      }
      if (kind === 'hardwood')
        context.warn(
          'splitting-softwood-only',
          'The splitting capacity is given for softwood, and is used here for hardwood.',
          `${path}.material`,
        );
      if (crossed && (reversed ?? withinGroup))
        context.assume(
          'either-edge-loaded',
          'Either edge may be the loaded one, so he is the lesser of its two values.',
          `${path}.he`,
        );
      const capacity = design.factored('F_90_Rd', splittingCapacity(memberThickness(joint, layer), h, he));
      return { ...ratio(demand, capacity, clause('8.1.4')), location: `layer ${index + 1}` };
    }),
  );
}
