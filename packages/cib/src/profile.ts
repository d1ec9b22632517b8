import { cib1979Catalogue, cib1983Catalogue } from '@timbercodes/materials/cib';
import type { CodeProfile, Coverage } from '@timbercodes/profile';
import type { Variant } from './variant.js';

const common = {
  units: 'si',
  basis: 'cib',
  caution:
    'The CIB code is historical: a model for code writers, and the forerunner of Eurocode 5. Use it for comparison only.',
} as const;

/** Both editions with these rules. */
export function profilesOf(coverageOf: (variant: Variant) => Coverage[]): CodeProfile[] {
  return [
    {
      ...common,
      id: 'cib',
      aliases: ['cib:1979'],
      name: 'CIB Structural Timber Design Code, 1979',
      edition: 'CIB code, third draft, as amended in March 1979',
      catalogues: [cib1979Catalogue],
      coverage: coverageOf({ edition: 1979 }),
    },
    {
      ...common,
      id: 'cib:1983',
      name: 'CIB Structural Timber Design Code, 1983',
      edition: 'CIB Publication 66 (1983)',
      catalogues: [cib1983Catalogue],
      coverage: coverageOf({ edition: 1983 }),
    },
  ];
}
