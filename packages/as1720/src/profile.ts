import { as1720Catalogues } from '@timbercodes/materials/as1720';
import type { CodeProfile, Coverage } from '@timbercodes/profile';

/** AS 1720.1 with these rules. */
export function profilesOf(coverageOf: (variant: undefined) => Coverage[]): CodeProfile[] {
  return [
    {
      id: 'as1720',
      name: 'AS 1720.1, with the loads of AS/NZS 1170.0',
      edition: 'AS 1720.1-2010, Amendments 1 to 3',
      units: 'si',
      basis: 'as1720',
      catalogues: as1720Catalogues,
      coverage: coverageOf(undefined),
    },
  ];
}
