import type { CodeProfile } from '@timbercodes/profile';
import { profileOf } from '../working-stress/profile.js';
import { survey } from '../working-stress/stresses.js';
import { shearModulus } from './clear-wood.js';
import { durations, modulus } from './factors.js';
import { nds1986Stresses } from './stresses.js';

/** The NDS of 1986, on your own allowable stresses for ten years of load in dry service. Today's tables do not fit it. */
export const profile: CodeProfile = /* @__PURE__ */ profileOf({
  id: 'nds1986',
  name: 'NDS 1986',
  edition: 'National Design Specification, 1986',
  units: 'us',
  stresses: nds1986Stresses,
  factors: ['CD', 'CM', 'CF', 'Cb'],
  loading: {
    durations,
    defaultDensity: 600,
    modulus: (piece, context) => piece.material.values.E && modulus(piece, context),
    shearModulus,
    deflection: {
      clause: /* @__PURE__ */ survey('1.4.1.2'),
      creep: { dry: 1.5, green: 2, source: /* @__PURE__ */ survey('1.4.1.2') },
    },
  },
});
