import { given, tabulated, type Term, term } from '@timbercodes/calc';
import type { Bracing } from '@timbercodes/elements/bracing';
import { type Annex, isUnverified } from '../annex.js';

/** Table 9.2, recommended values. */
export const recommendedFactors = { ks: 4, kf1: 50, kf2: 80, kf3: 30 } as const;

export type BracingFactor = keyof typeof recommendedFactors;

/** A factor of Table 9.2: the annex's where it is held, else the recommended one. */
export function bracingFactor(name: BracingFactor, { supports, system }: Bracing, annex: Annex): Term {
  const [symbol, held] = [name.replace('k', 'k_'), annex.bracing];
  if (!held) return tabulated(symbol, recommendedFactors[name], 'Table 9.2', { unverified: name === 'kf3' });
  const source = `national annex, ${annex.name}`;
  if (name === 'ks' && held.ksByBays && supports?.bays)
    return term(symbol, { clause: source })`2 + 2 * cos(pi / ${given('m', supports.bays, 'supports.bays')})`;
  const about = { unverified: isUnverified(annex, `bracing.${name}`) };
  if (name !== 'kf3' || held.kf3Close === undefined) return tabulated(symbol, held[name], source, about);
  return (system?.spacing ?? Infinity) <= 600
    ? tabulated(symbol, held.kf3Close, `${source}, members up to 600 mm apart`, about)
    : tabulated(symbol, held.kf3, `${source}, no system.spacing of 600 mm or less`, about);
}
