import { materialValue } from '@timbercodes/elements/member';
import type { CodeProfile } from '@timbercodes/profile';
import { profileOf } from '../working-stress/profile.js';
import { survey } from '../working-stress/stresses.js';
import { dryCatalogue } from './catalogue.js';
import { durations, materialInService, ms544Stresses } from './stresses.js';

/** The Malaysian code of 1978, with its groups A to D in four grades, such as `B Standard`. */
export const profile: CodeProfile = /* @__PURE__ */ profileOf({
  id: 'ms544-1978',
  name: 'MS 544 of 1978',
  edition: 'MS 544:1978',
  catalogues: [dryCatalogue],
  stresses: ms544Stresses,
  sharesLoad: true,
  loading: {
    durations,
    modulus: (piece) => materialValue(materialInService(piece), piece.loadSharing ? 'E' : 'E05'),
    deflection: {
      clause: /* @__PURE__ */ survey('3.2.1.2'),
      limits: {
        total: 1 / 0.003,
        assumption: 'Deflection under the full load is limited to 0.003 of the span, as for a floor.',
      },
    },
  },
});
