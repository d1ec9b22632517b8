// The joint in its own plane, x along the rows.
import { gridPattern, inAxesAt, type Position } from '@timbercodes/connections';
import type { Context } from '@timbercodes/profile';
import { formatQuantity } from '@timbercodes/units';
import { foldedAngle, leadingLayer, timberLayers } from './layers.js';
import type { Connection, Layer } from './parts.js';
import type { JointRules, Requirement } from './rules.js';
import { greatestRequired } from './spacing.js';

export interface Plan {
  readonly positions: readonly Position[];
  /** From x to the lateral force, anticlockwise. */
  readonly load: number;
  readonly requirements: readonly Requirement[];
}

/** A spacing that the job leaves out is drawn at its least. */
export function planOf(joint: Connection, { rowsAlong }: JointRules, requirements: readonly Requirement[]): Plan {
  const { layout, fastener } = joint;
  const least = greatestRequired(requirements);
  const spacing = (name: 'a1' | 'a2'): number => layout[name]?.value ?? least.get(name) ?? 5 * fastener.d.value;
  return {
    positions: layout.positions ?? gridPattern(layout.rows.value, layout.perRow.value, spacing('a1'), spacing('a2')),
    load: rowsAlong === 'grain' ? (leadingLayer(joint)?.direction ?? 0) : 0,
    requirements,
  };
}

/** The group in the axes of a layer's grain, which lies at `grain` to x. */
export function groupIn(
  { positions, load }: Plan,
  layer: Layer,
): { grain: number; left: number; right: number; bottom: number; top: number } {
  const grain = load - layer.direction;
  const turned = inAxesAt(positions, grain);
  const [xs, zs] = [turned.map(({ x }) => x), turned.map(({ z }) => z)];
  return { grain, left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...zs), top: Math.max(...zs) };
}

/** Warns of a member whose depth cannot hold the group with its edge distances, given or required. */
export function warnIfCramped(joint: Connection, plan: Plan, context: Context): void {
  for (const layer of timberLayers(joint)) {
    if (!layer.h) continue;
    const { grain, top, bottom } = groupIn(plan, layer);
    // On the skew a grid is as likely a parallelogram, of which the job does not give the shape.
    if (joint.layout.pattern === 'grid' && foldedAngle(2 * grain) > 1e-6) continue;
    const least = greatestRequired(plan.requirements.filter((rule) => rule.layer === layer && !rule.advisory));
    const edge = (name: 'a4t' | 'a4c'): number => layer[name]?.value ?? least.get(name) ?? 0;
    const loaded = layer.angle.value > 0 || joint.forces.moment ? edge('a4t') : Math.min(edge('a4t'), edge('a4c'));
    const needed = top - bottom + loaded + edge('a4c');
    const shown = (length: number): string => formatQuantity(length, 'mm', context.profile.units);
    if (needed > layer.h.value * 1.001)
      context.warn(
        'member-too-narrow',
        `Layer ${layer.index + 1} is ${shown(layer.h.value)} deep, but the group and its edge distances take ${shown(needed)}.`,
        `${layer.path}.h`,
      );
  }
}
