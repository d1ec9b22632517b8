import { check } from '@timbercodes/ec5';
import {
  effectiveCharDepth,
  fireLoadRatio,
  insulatedStud,
  parametricCharring,
  softwoodInStandardFire,
} from '@timbercodes/ec5/fire';
import { parametricCharDepth, residualSection } from '@timbercodes/fire';
import { heatSlab, isothermDepths } from '@timbercodes/fire/heat';
import { effectiveCharDepth as ndsCharDepth } from '@timbercodes/nds/fire';

export const topics = {
  'ec5-fire-char-depth': ({ betan, time, protection }) => ({ dEf: effectiveCharDepth(time, betan, protection) }),
  'ec5-fire-slab': ({ beta0, thickness, times }) => ({
    effectiveThickness: times.map(
      (time) => residualSection({ b: 1000, h: thickness }, { bottom: effectiveCharDepth(time, beta0) }).h,
    ),
  }),
  'fire-load-ratio': (loads) => ({ etaFi: fireLoadRatio(loads) }),
  'nds-fire-char-depth': ({ times, lamination }) => ({ aEff: times.map((time) => ndsCharDepth(time, lamination)) }),
  'fire-heat-transfer-1d': ({ density, thickness, times }) => {
    const heating = heatSlab(thickness, softwoodInStandardFire(density));
    return { charDepth: times.map((time) => isothermDepths(heating.at(time), 300).bottom) };
  },
  'ec5-fire-parametric': ({ qtd, betan, times, ...compartment }) => {
    const { rate, steadyPeriod } = parametricCharring({ ...compartment, fireLoad: qtd }, betan);
    return {
      betaPar: rate,
      t0: steadyPeriod,
      charDepth: times.map((time) => parametricCharDepth(time, rate, steadyPeriod)),
    };
  },
  'ec5-fire-insulated-stud': ({ b, h, cladding, beta0, time }) => {
    const { charDepth, compressionFactor } = insulatedStud({ b, h }, cladding, beta0, time);
    return { dCharN: charDepth, kmodCompression: compressionFactor };
  },
  'ec5-fire-separating': (_, { gypsumEachSide, layersEachSide, cavity }) => {
    const exposed = Array(layersEachSide).fill({ kind: 'gypsum-A', t: gypsumEachSide });
    const wall = {
      type: 'fire-separation',
      kind: 'wall',
      time: '60 min',
      exposed,
      cavity: { fill: cavity, depth: '95 mm' },
    };

    return { tIns: check(wall).checks[0].capacity };
  },
};
