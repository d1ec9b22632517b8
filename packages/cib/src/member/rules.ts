import { type MemberRules, members } from '@timbercodes/elements/member';
import { cover, type Coverage } from '@timbercodes/profile';
import { basisOptions } from '../basis-options.js';
import type { Variant } from '../variant.js';
import { designOf } from './design.js';
import { memberOptions } from './options.js';
import { MemberResistance } from './resistance.js';

/** Straight members of solid timber and glulam: clauses 5.1.1 and 5.2.1 of the draft, and their 1983 forms. */
export function memberRules({ edition }: Variant): Coverage {
  const design: MemberRules['design'] = (piece, context) => {
    const known = designOf(edition, piece, context);
    return (state) => new MemberResistance(known, state);
  };
  const factors = ['kmod', 'gammaM', 'kdepth', 'kinst', 'kcol', 'kbearing'];
  return cover(members, { design, symmetric: true }, { options: [basisOptions, memberOptions], factors });
}
