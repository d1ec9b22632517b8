import { greatest, type Term, term } from '@timbercodes/calc';
import { interaction, type Verdict } from '@timbercodes/profile';
import { type Acting, survey } from './stresses.js';

export const ofInteraction: { readonly label: string } = { label: 'axial force with bending' };

/** Each stress over its own allowable stress, summed. */
export const linearSum = ({ axial, bending }: Acting, allowedAxial: Term, allowedBending: Term): Term =>
  term('eta_sum', ofInteraction)`${axial} / ${allowedAxial} + ${bending} / ${allowedBending}`;

/** The total stress in the outer fibre against one allowable stress. */
export const totalStress = ({ axial, bending }: Acting, allowed: Term, section: string): Verdict =>
  interaction([term('eta', ofInteraction)`(${axial} + ${bending}) / ${allowed}`], survey(section));

/** What tension leaves of the compression from bending. */
export const netCompression = ({ axial, bending }: Acting, allowedBending: Term): Term =>
  term('eta_net', { label: 'net compression at the edge' })`(${bending} - ${axial}) / ${allowedBending}`;

/** The verdict where the axial force alone uses up what the amplification of the moment allows. */
export function exhausted(ratios: readonly Term[], section: string): Verdict {
  const reason = 'The axial force is so high that the amplified moment has no finite value.';
  return { utilisation: greatest('eta', ratios, ofInteraction), clause: survey(section), reason };
}
