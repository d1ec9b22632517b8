import {
  columnBow,
  columnFactor,
  deformationFactor,
  modificationFactor,
  notchFactor,
  overallSafetyFactor,
} from '@timbercodes/cib';
import { eulerStress } from '@timbercodes/stability';

export const topics = {
  'cib-kmod': ({ code, duration }) => {
    const edition = code === 'cib:1983' ? 1983 : 1979;
    const strength = (climate, across) => duration.map((one) => modificationFactor(edition, one, climate, across));
    const stiffness = (climate) => duration.map((one) => deformationFactor(edition, one, climate) ?? null);
    return {
      kmod12: strength(2, false),
      kmod12_t90: strength(1, true),
      kmod3: strength(3, false),
      kmod3_t90: strength(3, true),
      deformation1: stiffness(1),
      deformation2: stiffness(2),
      deformation3: stiffness(3),
    };
  },
  'cib-kcol': ({ fc0, fm, E0, slenderness, eta }) => ({
    eulerStress: eulerStress(E0, slenderness),
    kcol_times_fc0: columnFactor(slenderness, { fc0, fm, E05: E0, bow: eta }).value * fc0,
  }),
  'cib-column-bow': ({ length, eta }) => ({ e: columnBow(length, eta) }),
  'cib-overall-factor': ({ liveShare }) => ({
    ceb: liveShare.map((share) => overallSafetyFactor('ceb', share)),
    nkb: liveShare.map((share) => overallSafetyFactor('nkb', share)),
  }),
  'cib-notch': ({ kind, h, he, a_mm }) => ({
    kv: a_mm.map((run) => notchFactor(kind, { depth: h, remaining: he, run })),
  }),
};
