import { slipModulus } from '@timbercodes/cib';

export const topics = {
  'cib-slip-modulus': ({ E0, fastener, d_mm }) => ({ K_N_per_mm: d_mm.map((d) => slipModulus(fastener, E0, d)) }),
};
