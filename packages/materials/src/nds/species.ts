import type { NdsSpecies } from './grades.js';
import { speciesRows } from './species-table.js';
import { bySpelling, ndsKey, speciesSpellings } from './spellings.js';

/** The species and species groups of NDS Table 12.3.3A, with their specific gravities. */
export const ndsSpecies: readonly NdsSpecies[] = /* @__PURE__ */ speciesRows.map(
  ([name, specificGravity, hardwood]) => ({
    family: 'nds-species',
    name,
    kind: hardwood ? 'hardwood' : 'solid',
    specificGravity,
  }),
);

const spellingsOf = (name: string): string[] =>
  Object.entries(speciesSpellings).flatMap(([short, others]) => (others[0] === name ? [short, ...others] : []));

const index = /* @__PURE__ */ bySpelling(() =>
  ndsSpecies.map((species) => [species, [species.name, ...spellingsOf(species.name)]] as const),
);

/** The species of this name, in full or as it is stamped: `Southern Pine`, `SYP`, `DF-L`. */
export const findNdsSpecies = (name: string): NdsSpecies | undefined => index.get(ndsKey(name));
