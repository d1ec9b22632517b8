import { tabulated, term } from '@timbercodes/calc';
import type { Fastener } from '@timbercodes/elements/joint';
import { axialCapacity } from './axial.js';
import { clause } from './clauses.js';
import type { Design } from './design.js';
import type { RopeEffect } from './failure-modes.js';

/** 8.2.2 (2), by kind of fastener, and by shank of a nail. */
const caps = { smooth: 0.15, square: 0.25, ringed: 0.5, staple: 0.15, screw: 1, 'lag-screw': 1, bolt: 0.25, dowel: 0 };

const sortOf = ({ kind, shank = 'smooth' }: Fastener): keyof typeof caps => (kind === 'nail' ? shank : kind);

/** Nothing where it is switched off, or the axial capacity is not known. */
export function ropeEffectOf(design: Design): RopeEffect | undefined {
  const { joint, options, context } = design;
  const sort = sortOf(joint.fastener);
  if (options.ropeEffect === false || caps[sort] === 0 || joint.fastener.inclination) return undefined;
  const axial = axialCapacity(design);
  if ('missing' in axial) {
    context.assume(
      'no-rope-effect',
      `The rope effect is left out, as the axial capacity is not known. ${axial.missing}`,
      axial.path,
    );
    return undefined;
  }
  const about = { unit: 'N', label: 'rope effect', clause: clause('8.2.2 (2)') };
  return {
    // Each leg of a staple has half of its axial capacity.
    force:
      sort === 'staple'
        ? term('F_rope', about)`${axial.characteristic} / 2 / 4`
        : term('F_rope', about)`${axial.characteristic} / 4`,
    cap: tabulated('k_rope', caps[sort], `8.2.2 (2), ${joint.fastener.kind === 'nail' ? `${sort} nail` : sort}`, {
      label: 'limit on the rope effect',
    }),
  };
}
