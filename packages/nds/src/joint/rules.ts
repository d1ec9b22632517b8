import { type Connection, type JointResistance, joints, timberLayers } from '@timbercodes/elements/joint';
import { type Context, cover, type Coverage } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { conditionsOf, requireKnown } from '../member/conditions.js';
import { memberOptions } from '../member/options.js';
import { requireFitForService } from '../member/remarks.js';
import type { Variant } from '../variant.js';
import { blockShear, splitting } from './brittle.js';
import { requirements } from './distances.js';
import { requireCovered } from './fastener.js';
import type { Joint } from './joint.js';
import { lateral } from './lateral.js';
import { jointOptions } from './options.js';
import { combined, withdrawal } from './withdrawal.js';

function jointOf(variant: Variant, connection: Connection, context: Context): Joint {
  const { kind } = connection.fastener;
  requireCovered(connection.fastener);
  const conditions = conditionsOf(variant, connection, context);
  requireKnown(conditions, connection.duration);
  const options = context.options(jointOptions);
  for (const name of ['toeNail', 'diaphragm'] as const) {
    if (options[name] && kind !== 'nail')
      throw new InputError(`options.${name}`, `is for nails, not for a ${kind}. Leave it out.`);
  }
  if (kind === 'dowel') {
    context.assume(
      'dowel-as-bolt',
      'The dowel is taken as a bolt. A drift pin has only 0.75 of its value.',
      'fastener.kind',
    );
  }
  const concrete = connection.layers.find(({ substance }) => substance === 'concrete');
  if (concrete)
    context.warn('concrete-not-checked', 'Check the anchorage in the concrete to a concrete code.', concrete.path);
  const materials = new Map(
    timberLayers(connection).map((layer) => {
      const size = layer.h && { b: layer.t.value, h: layer.h.value };
      return [layer, context.material(layer.material, size, `${layer.path}.material`)];
    }),
  );
  for (const material of materials.values()) requireFitForService(material, conditions);
  return { connection, conditions, options, materials };
}

function resistanceOf(joint: Joint): JointResistance {
  return {
    lateral: (force) => lateral(joint, force),
    withdrawal: (force) => withdrawal(joint, force),
    combined: (across, along) => combined(joint.connection, across, along),
    distances: () => ({ clause: 'NDS 12.1, 12.5.1', requirements: requirements(joint) }),
    blockShear: (force) => blockShear(joint, force),
    splitting: (force) => splitting(joint, force),
  };
}

/** Bolts, dowels, lag screws, wood screws and nails (chapters 11 and 12, and Appendix E). */
export function jointRules(variant: Variant): Coverage {
  return cover(
    joints,
    {
      features: ['panel', 'concrete', 'multiple-shear'],
      reads: ['d1', 'fyb', 'thread', 'head', 'stainless', 'hardened'],
      design: (connection, context) => resistanceOf(jointOf(variant, connection, context)),
    },
    { options: [memberOptions, jointOptions], factors: ['CD', 'CM', 'Ct', 'CF', 'CFt', 'Ci', 'Cvr', 'Cg', 'Cdelta'] },
  );
}
