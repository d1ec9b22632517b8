import { analysed, term } from '@timbercodes/calc';
import type { Method } from './estimate.js';
import { smoothedPercentile } from './order-statistics.js';
import { fitWeibull } from './weibull-fit.js';

export const weibullPercentile: Method = {
  source: 'Maximum likelihood',
  estimates: 'fractile',
  distribution: 'Weibull',
  fewest: 3,
  estimate(sample) {
    const { unit } = sample;
    const fit = fitWeibull(sample);
    const shape = analysed('k_w', fit.shape, 'maximum likelihood', { label: 'Weibull shape' });
    const scale = analysed('x_0', fit.scale, 'maximum likelihood', { unit, label: 'Weibull scale' });
    return { value: term('x_05', { unit, label: '5-percentile of the fit' })`${scale} * ln(1 / 0.95)^(1 / ${shape})` };
  },
};

export const smoothed: Method = {
  source: 'Madsen and Nielson, in CIB-W18 paper 11-6-1',
  estimates: 'fractile',
  fewest: 40,
  estimate: (sample) => ({
    value: analysed(
      'x_05',
      smoothedPercentile(sample),
      'a line through the four results nearest 5 %, plotted at i / (n + 1)',
      {
        unit: sample.unit,
        label: 'smoothed 5-percentile',
      },
    ),
  }),
};
