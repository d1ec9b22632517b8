// How much timber a nail or screw needs for its full lateral capacity. The figures are unverified.
import { constant, least, type Term, term } from '@timbercodes/calc';
import type { JointGroup } from '@timbercodes/materials/as1720';
import { InputError } from '@timbercodes/units';
import { type Design, shown } from './design.js';
import type { GroupedLayer } from './groups.js';

const coachScrews: Readonly<Partial<Record<JointGroup, number>>> = {
  J1: 7,
  JD1: 7,
  JD2: 7,
  JD3: 7,
  J2: 8,
  JD4: 8,
  J3: 10,
  JD5: 10,
};

/** In diameters: the thickness for the full capacity, and that below which the fastener carries nothing. */
export function thicknessNeeded({ joint, kind }: Design, layer: GroupedLayer): readonly [full: number, least: number] {
  const last = layer.index === joint.last.index;
  if (kind === 'nail') return [joint.layers.length === 3 && layer.index !== 1 ? 7.5 : 10, 5];
  if (kind === 'screw') return [last ? 7 : 10, 4];
  return last ? [coachScrews[layer.group] ?? 12, 4] : [3, 3];
}

const about = { label: 'factor for thin layers and short penetration', role: 'geometry' } as const;

/** The share of the full capacity that the thicknesses leave. Refuses a layer in which the fastener carries nothing. */
export function embedmentFactor(design: Design): Term {
  const { joint, layers, context } = design;
  const { d } = joint.fastener;
  const shares = layers.flatMap((layer) => {
    const [full, fewest] = thicknessNeeded(design, layer);
    const diameters = (layer.t.value / d.value) * (1 + 1e-9);
    const what = layer.index === joint.last.index ? 'penetration' : 'thickness';
    if (diameters < fewest) {
      const message = `found ${shown(layer.t.value, context)}. A lateral load needs a ${what} of at least ${fewest} diameters, ${shown(fewest * d.value, context)}.`;
      throw new InputError(`${layer.path}.t`, message);
    }
    if (diameters >= full) return [];
    const message = `The ${what} of ${shown(layer.t.value, context)} is short of ${shown(full * d.value, context)}, so the capacity is reduced in proportion, by a rule that is unverified.`;
    context.warn('short-embedment', message, `${layer.path}.t`);
    return [term(`p_${layer.index + 1}`, { unverified: true })`${layer.t} / (${full} * ${d})`];
  });
  if (shares.length > 1) return least('p', shares, about);
  return shares[0]?.with(about, 'p') ?? constant('p', 1, 'every layer is thick enough', about);
}
