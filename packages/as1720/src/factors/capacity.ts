import { tabulated, type Term } from '@timbercodes/calc';

/** 1: houses and secondary members. 2: primary members of other structures. 3: essential and post-disaster structures. */
export type Category = 1 | 2 | 3;

/** A row of Table 2.1 or 2.2. `high` is F17 and above, MGP15 and A17; `low` is all other sawn timber. */
export type CapacityRow = 'high' | 'low' | 'glulam' | 'lvl' | 'nail or screw' | 'bolt' | 'large bolt';

const rows: Readonly<Record<CapacityRow, readonly [source: string, number, number, number]>> = {
  high: ['Table 2.1, F17 and above, MGP15, A17', 0.95, 0.85, 0.75],
  low: ['Table 2.1, other sawn timber', 0.9, 0.7, 0.6],
  glulam: ['Table 2.1, glulam', 0.95, 0.85, 0.75],
  lvl: ['Table 2.1, LVL', 0.95, 0.9, 0.8],
  'nail or screw': ['Table 2.2, nails and screws', 0.85, 0.8, 0.75],
  bolt: ['Table 2.2, bolts up to M16', 0.85, 0.8, 0.75],
  'large bolt': ['Table 2.2, bolts above M16', 0.75, 0.65, 0.6],
};

const about = { label: 'capacity factor', clause: 'AS 1720.1 2.3', role: 'safety' } as const;

/** phi of AS 1720.1 Tables 2.1 and 2.2. The row for bolts above M16 is unverified. */
export function capacityFactor(row: CapacityRow, category: Category): Term {
  const source = `AS 1720.1 ${rows[row][0]}, category ${category}`;
  return tabulated('phi', rows[row][category], source, row === 'large bolt' ? { ...about, unverified: true } : about);
}
