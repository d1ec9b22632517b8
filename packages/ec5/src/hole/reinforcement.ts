// Rods and screws beside a hole, to DIN 1052:2008 as Larsen's CIB-W18 essays (2011), 3.1, give it.
import { assumed, constant, given, type Term, term } from '@timbercodes/calc';
import { rodBondCapacity, stressArea } from '@timbercodes/connections';
import type { HoleReinforcement, Opening } from '@timbercodes/elements/hole';
import type { Limit } from './limits.js';

const mm = { unit: 'mm' };
const ofOne = { unit: 'N', label: 'capacity of one rod or screw' };

/** The design capacity of the steel on one side of a hole, and the limits on its size. */
export function reinforcementOf(
  { path, b }: Opening,
  steel: HoleReinforcement,
  anchorage: Term,
  { kmod, gammaM }: { readonly kmod: Term; readonly gammaM: Term },
): { readonly capacity: Term; readonly limits: Limit[] } {
  const input = (symbol: string, key: Exclude<keyof HoleReinforcement, 'kind'>, unit?: string): Term =>
    given(symbol, steel[key] as number, `${path}.reinforcement.${key}`, { unit });
  const d = input('d_r', 'd', 'mm');
  const n = steel.count
    ? input('n_r', 'count')
    : assumed('n_r', 1, 'One rod or screw stands on each side of the hole.');

  function rod(): Term {
    const la = term('l_ad', mm)`min(${anchorage}, ${constant('l_max', 1000, 'longest glued length that counts', mm)})`;
    const gammaS = assumed(
      'gamma_s',
      1.25,
      'The partial factor on the yield strength of a glued rod is taken as 1.25.',
    );
    return term('R_d', ofOne)`
      min(${kmod} * ${rodBondCapacity({ d, hole: d, la }, 'german')} / ${gammaM}, ${input('f_y', 'fy', 'MPa')} * ${stressArea(d)} / ${gammaS})`;
  }
  const screw = (): Term =>
    term('R_d', ofOne)`
      ${kmod} * min(${input('f_1_k', 'withdrawal', 'MPa')} * ${anchorage} * ${d}, ${input('R_t_u_k', 'tensileCapacity', 'N')}) / ${gammaM}`;

  const shortest = term('l_ad_min', { ...mm, label: 'least anchorage', empirical: true })`max(0.5 * ${d}^2, 10 * ${d})`;
  const breadth = term('b_min', { ...mm, label: 'breadth that the row needs' })`(3 * ${n} + 2) * ${d}`;
  return {
    capacity: term('F_t_90_Rd', {
      unit: 'N',
      label: 'capacity of the reinforcement',
    })`${n} * ${steel.kind === 'screw' ? screw() : rod()}`,
    limits: [
      { lesser: shortest, greater: anchorage, reason: 'The anchorage must be at least 10 d and 0.5 d² mm.' },
      { lesser: breadth, greater: b, reason: 'Rods and screws must stand 3 d apart and 2.5 d from the faces.' },
    ],
  };
}
