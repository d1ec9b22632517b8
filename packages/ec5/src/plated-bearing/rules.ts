import { type Term, term } from '@timbercodes/calc';
import { type PlatedBearingRules, platedBearings } from '@timbercodes/elements/member';
import { cover, type Coverage, ratio } from '@timbercodes/profile';
import { fasteningFactors } from '../fastening-factors.js';
import type { Variant } from '../variant.js';

/** Kevarinmäki's addition to 6.1.5, from Larsen's CIB-W18 essays (2011), 2.1. */
export function platedBearingRules(annex: Variant): Coverage {
  const bearing: PlatedBearingRules['bearing'] = (
    { demand, capacity, clause },
    plates,
    piece,
    { duration },
    context,
  ) => {
    const message =
      "Eurocode 5 has no rule for nail plates at a bearing: Kevarinmäki's is used, with the partial factor for connections.";
    context.assume('plated-bearing', message, 'bearing.plates');
    const { kmod, gammaM } = fasteningFactors(piece, duration, annex, context);
    const whole = term('F_p_Rd', { unit: 'N', label: 'bearing capacity with the plates' })`
      ${capacity as Term} + ${kmod} * ${plates} / ${gammaM}`;
    return ratio(demand as Term, whole, `${clause}, with Kevarinmäki's rule for plates`);
  };
  return cover(platedBearings, { bearing });
}
