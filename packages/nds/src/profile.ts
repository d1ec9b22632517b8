import { ndsCatalogues } from '@timbercodes/materials/nds';
import type { CodeProfile, Coverage } from '@timbercodes/profile';
import type { Variant } from './variant.js';

/** The NDS in ASD and in LRFD, with these rules. */
export function profilesOf(coverageOf: (variant: Variant) => Coverage[]): CodeProfile[] {
  const shared = { units: 'us', basis: 'nds', catalogues: ndsCatalogues } as const;
  return [
    {
      id: 'nds',
      aliases: ['nds:asd'],
      name: 'NDS, allowable stress design',
      edition: 'ANSI/AWC NDS-2018, ASD',
      ...shared,
      coverage: coverageOf({ method: 'asd' }),
    },
    {
      id: 'nds:lrfd',
      name: 'NDS, load and resistance factor design',
      edition: 'ANSI/AWC NDS-2018, LRFD',
      ...shared,
      coverage: coverageOf({ method: 'lrfd' }),
    },
  ];
}
