import { continuousBeam } from '@timbercodes/analysis';

export const topics = {
  'ec5-two-span-timoshenko': ({ span, b, h, E, G, q }) => {
    const beam = continuousBeam({ spans: [span, span], EI: (E * b * h ** 3) / 12, GAs: (5 / 6) * G * b * h });
    const { moment, reactions } = beam.solve([{ intensity: q }]);
    return { supportMoment: -moment.at(span), middleReaction: reactions[1] };
  },
};
