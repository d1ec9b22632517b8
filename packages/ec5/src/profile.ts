import { enCatalogues } from '@timbercodes/materials/en';
import type { CodeProfile, Coverage } from '@timbercodes/profile';
import { type Annex, recommended } from './annex.js';
import { annexes } from './annexes.js';

type CoverageOf = (annex: Annex) => Coverage[];

/** Eurocode 5 under one annex, with these rules. */
export function profileOf(annex: Annex, coverageOf: CoverageOf): CodeProfile {
  return {
    id: annex.id ? `ec5:${annex.id}` : 'ec5',
    name: `Eurocode 5, ${annex.name}`,
    edition: 'EN 1995-1-1:2004+A2:2014',
    units: 'si',
    basis: 'en',
    catalogues: enCatalogues,
    coverage: coverageOf(annex),
  };
}

/** Eurocode 5 under the recommended values and under every annex that is held. */
export function profilesOf(coverageOf: CoverageOf): CodeProfile[] {
  return [recommended, ...annexes].map((annex) => profileOf(annex, coverageOf));
}
