import { asTerm, tabulated, type Term, term, type Value, valueOf } from '@timbercodes/calc';

/** AS 1720.1 Table 2.7, for 1 to 10 or more pieces. */
const table = [1, 1.14, 1.2, 1.24, 1.26, 1.28, 1.3, 1.31, 1.32, 1.33];

const about = { label: 'strength sharing factor', clause: 'AS 1720.1 2.4.5', role: 'system' } as const;

function geometric(symbol: string, count: number, role?: typeof about): Term {
  const value = table[Math.min(count, table.length) - 1];
  if (value === undefined) throw new RangeError(`Found ${count} pieces; expected a whole number from 1.`);
  return tabulated(symbol, value, `AS 1720.1 Table 2.7, ${count === 1 ? 'one piece' : `${count} pieces`}`, role);
}

/** Like members side by side under a deck or battens. Lengths in mm. */
export interface ParallelSystem {
  readonly members: Value;
  readonly spacing: Value;
  readonly span: Value;
}

/** k9 (AS 1720.1 2.4.5) of sawn timber bent about its major axis, where each member is made of `plies` pieces. */
export function strengthSharingFactor(plies: number, system?: ParallelSystem): Term {
  if (!system) return geometric('k_9', plies, about);
  const alone = geometric('g_31', plies);
  const together = geometric('g_32', plies * valueOf(system.members)).after(system.members);
  const [s, L] = [asTerm(system.spacing, 's', 'mm'), asTerm(system.span, 'L', 'mm')];
  return term('k_9', about)`max(1, ${alone} + (${together} - ${alone}) * (1 - 2 * ${s} / ${L}))`;
}
