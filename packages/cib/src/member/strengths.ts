import type { Term } from '@timbercodes/calc';
import { materialValue } from '@timbercodes/elements/member';
import { modificationFactor } from '../factors/modification.js';
import { designStrength, strengthAcrossGrain } from '../strength.js';
import type { Design } from './design.js';

/** Any design strength of a piece. Tension across the grain has a kmod of its own, which `factors.kmod90` overrides. */
export function strengthOf(
  { edition, piece: { material }, climate, gammaM, context }: Design,
  property: 'fm' | 'fc0' | 'fv' | 'fc90' | 'ft90',
  duration: string | undefined,
): Term {
  const splits = property === 'ft90';
  const kmod = context.factor(splits ? 'kmod90' : 'kmod', modificationFactor(edition, duration, climate, splits));
  const characteristic =
    splits || property === 'fc90'
      ? strengthAcrossGrain(edition, material, property, context)
      : materialValue(material, property);
  return designStrength(characteristic, kmod, gammaM);
}
