import { asTerm, constant, interpolate, type Table, type Term, type Value, valueOf } from '@timbercodes/calc';

const about = { label: 'multiple fastener factor', role: 'system' } as const;

const tables: Readonly<Record<'seasoned' | 'unseasoned' | 'bolts', Table>> = {
  seasoned: {
    source: 'AS 1720.1 Table 4.3(A), seasoned',
    rows: [
      [4, 1],
      [5, 0.94],
      [10, 0.9],
      [20, 0.85],
    ],
  },
  unseasoned: {
    source: 'AS 1720.1 Table 4.3(A), unseasoned',
    rows: [
      [4, 1],
      [5, 0.9],
      [10, 0.8],
      [20, 0.75],
    ],
  },
  bolts: {
    source: 'AS 1720.1 Table 4.12, unseasoned',
    rows: [
      [4, 1],
      [5, 0.95],
      [10, 0.8],
      [15, 0.55],
      [16, 0.5],
    ],
  },
};

/**
 * k17, from the number of fasteners in line with the load. Screws count as nails, and coach screws as bolts.
 * `restrained`: the joint stops unseasoned timber from shrinking across the grain. For nails the counts that head the
 * table's columns are unverified.
 */
export function multipleFastenerFactor(
  fastener: 'nail' | 'bolt',
  inLine: Value,
  seasoned: boolean,
  restrained = false,
): Term {
  const na = asTerm(inLine, 'n_a');
  if (fastener === 'nail') {
    return interpolate('k_17', na, tables[seasoned ? 'seasoned' : 'unseasoned'], {
      ...about,
      unverified: valueOf(inLine) > 4,
    });
  }
  if (seasoned) return constant('k_17', 1, 'AS 1720.1 Table 4.12, seasoned', about);
  return restrained
    ? constant('k_17', 0.5, 'AS 1720.1 Table 4.12, shrinkage restrained', about)
    : interpolate('k_17', na, tables.bolts, about);
}
