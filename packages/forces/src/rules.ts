import { given, type Term } from '@timbercodes/calc';
import type { Moments, Notch, Resistance } from '@timbercodes/elements/member';
import type { Verdict } from '@timbercodes/profile';
import { AXIAL, MAJOR, MINOR, SHEAR } from './batch.js';

export const CHECKS = ['tension', 'compression', 'bending', 'shear', 'combined'] as const;
export type CheckId = (typeof CHECKS)[number];

/** One of a code's rules, put to the magnitudes of a row. */
export interface Rule {
  readonly id: CheckId;
  /** The forces that it reads. */
  readonly axes: readonly number[];
  readonly verdict: (resistance: Resistance, sizes: readonly number[], notch: Notch | undefined) => Verdict;
  /** Tension relieves the compressed edge, so the least of it may govern. */
  readonly relieved: boolean;
}

const [ofForce, ofMoment] = [{ unit: 'N' }, { unit: 'N*mm' }];
const force = (size: number | undefined): Term => given('F', size as number, '', ofForce);
const moment = (size: number | undefined): Term | undefined => (size ? given('M', size, '', ofMoment) : undefined);
const moments = (sizes: readonly number[]): Moments => ({ My: moment(sizes[MAJOR]), Mz: moment(sizes[MINOR]) });

const rule = (id: CheckId, axes: readonly number[], verdict: Rule['verdict'], relieved = false): Rule => ({
  id,
  axes,
  verdict,
  relieved,
});

export const tension: Rule = rule('tension', [AXIAL], (member, sizes) => member.tension(force(sizes[AXIAL])));
export const compression: Rule = rule('compression', [AXIAL], (member, sizes) =>
  member.compression(force(sizes[AXIAL])),
);
export const bending: Rule = rule('bending', [MAJOR, MINOR], (member, sizes) => member.bending(moments(sizes)));
export const shear: Rule = rule('shear', [SHEAR], (member, sizes, notch) => member.shear(force(sizes[SHEAR]), notch));
export const bentTie: Rule = rule(
  'combined',
  [AXIAL, MAJOR, MINOR],
  (member, sizes) => member.tensionAndBending(force(sizes[AXIAL]), moments(sizes)),
  true,
);
export const bentStrut: Rule = rule('combined', [AXIAL, MAJOR, MINOR], (member, sizes) =>
  member.compressionAndBending(force(sizes[AXIAL]), moments(sizes)),
);

/** The utilisation, but above 1 for any verdict that fails. */
export const severity = ({ utilisation: { value }, reason }: Verdict): number =>
  reason && value <= 1 ? 1 + 1e-12 * (1 + value) : value;
