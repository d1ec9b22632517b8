// The conditions under which section 8 holds.
import { term } from '@timbercodes/calc';
import type { JointVerdict } from '@timbercodes/elements/joint';
import { limited, NotChecked } from '@timbercodes/profile';
import { clause, exceeds } from './clauses.js';
import type { Design } from './design.js';
import { isSmoothNail } from './fastener.js';

export function remarkOnDetailing({ joint, context, family, woods }: Design): void {
  const { fastener, layout, temperature, first } = joint;
  const { kind, d, head } = fastener;
  if (layout.count.value === 1 && (kind === 'nail' || kind === 'staple'))
    context.warn('single-fastener', `This is the capacity of one ${kind}; a joint needs at least two.`, 'layout');
  if (layout.staggered && family !== 'nail')
    context.assume('staggering-unused', 'Staggering counts only under the rules for nails.', 'layout.staggered');
  if (first.substance === 'panel' && family === 'nail') {
    const message = 'The embedment strength of a panel is given for a head of 2 d or more';
    if (!head) context.assume('panel-head', `${message}, which is taken to be so.`, 'fastener.head');
    else if (exceeds(2 * d.value, head.value))
      context.warn('panel-head', `${message}, and this one is smaller.`, 'fastener.head');
  }
  if (woods.some((wood) => wood?.kind === 'osb' || wood?.kind === 'plywood'))
    context.assume(
      'panel-grade',
      'OSB is OSB/3 or OSB/4, and plywood is of a type that is permitted in the service class.',
      'layers',
    );
  const widest = kind === 'bolt' ? d.value + 1 : d.value;
  if (layout.hole && exceeds(layout.hole.value, widest))
    context.warn(
      'hole-too-wide',
      `The hole for a ${kind} in timber may be ${+widest.toFixed(1)} mm at most.`,
      'layout.hole',
    );
  if (temperature !== undefined && temperature > 60)
    context.skip('temperature', 'Eurocode 5 does not cover joints that are kept above 60 °C.', 'temperature');
}

/** A check of the fasteners, failed or left undone where they may not be used like this. */
export function withinScope({ joint, breach }: Design, check: () => JointVerdict): JointVerdict {
  if (joint.endGrain && !isSmoothNail(joint.fastener))
    throw new NotChecked(`Eurocode 5 is not applied here to a ${joint.fastener.kind} in end grain.`, 'endGrain');
  const verdict = breach ? limited(check(), breach.limit, breach.reason) : check();
  if (!joint.endGrain) return verdict;
  const about = {
    label: 'any force is too much',
    clause: clause('8.3.1.2 (3)'),
    condition: 'smooth nails in end grain',
  };
  const utilisation = term('eta_end', about)`1 + ${verdict.utilisation.named('eta_side')}`;
  return { utilisation, clause: about.clause, reason: 'Smooth nails in end grain carry no force.' };
}
