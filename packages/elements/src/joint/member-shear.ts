import { type Context, worst } from '@timbercodes/profile';
import { formatQuantity } from '@timbercodes/units';
import { fullyRestrained, members, pieceOf, sectionOf } from '../member/index.js';
import { memberThickness, timberLayers } from './layers.js';
import type { Connection } from './parts.js';
import type { JointResistance, JointVerdict } from './rules.js';

/** A moment shears the members within the group, often many times as much as the force beside it does. */
export function memberShear(
  joint: Connection,
  { shearWithin }: JointResistance,
  context: Context,
): JointVerdict | undefined {
  if (!shearWithin) return undefined;
  const { service, duration } = joint;
  return worst(
    timberLayers(joint).map((layer): JointVerdict | undefined => {
      const { h, material, index, path } = layer;
      const force = shearWithin(layer);
      if (!h || (typeof material !== 'string' && !material.fv)) {
        const shown = formatQuantity(force.value, 'N', context.profile.units);
        const message = `Within the group the member of layer ${index + 1} has a shear force of ${shown}, which is not checked. Give its ${h ? 'fv' : 'h'}.`;
        context.warn('member-shear-unchecked', message, path);
        return undefined;
      }
      const b = memberThickness(joint, layer);
      const piece = {
        ...pieceOf({ material, section: { b: layer.t.value, h: h.value }, service }, context),
        ...sectionOf(b, h),
      };
      const resistance = context.rules(members).design(piece, context)({
        duration,
        hogging: false,
        lateral: fullyRestrained,
      });
      return { ...resistance.shear(force), location: `layer ${index + 1}, within the group` };
    }),
  );
}
