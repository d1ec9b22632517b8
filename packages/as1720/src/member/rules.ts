import { type MemberRules, members } from '@timbercodes/elements/member';
import { cover, type Coverage } from '@timbercodes/profile';
import { timberOptions } from '../timber-options.js';
import { designOf } from './design.js';
import { memberOptions } from './options.js';
import { MemberResistance } from './resistance.js';

/** Straight members of sawn timber, glulam and LVL: AS 1720.1 Sections 3, 7 and 8, and Appendix E. */
export function memberRules(): Coverage {
  const design: MemberRules['design'] = (piece, context) => {
    const known = designOf(piece, context);
    return (state) => new MemberResistance(known, state);
  };
  const factors = ['phi', 'k1', 'k4', 'k6', 'k7', 'k9', 'k12'];
  return cover(members, { design, symmetric: true }, { options: [timberOptions, memberOptions], factors });
}
