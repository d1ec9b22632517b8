import type { Plot, Point } from '@timbercodes/profile';
import { fittedDistributions, histogram, normalScores, type Sample } from '@timbercodes/statistics/characteristic';

const spread = (from: number, to: number): number[] =>
  Array.from({ length: 61 }, (_, index) => from + ((to - from) * index) / 60);

const mostDots = 600;

/** A sample's histogram and its normal probability plot, each with the fits, and with a characteristic value if one is given. */
export function samplePlots({ values, unit, name = 'result' }: Sample, characteristic?: number): Plot[] {
  const x = { label: name, unit };
  const fits = fittedDistributions(values);
  const { from, width, counts } = histogram(values);
  const scores = normalScores(values);
  const reach = Math.max(2.2, -(scores[0] as Point)[1]);
  // In a large sample the dots merge, but for the tails.
  const every = Math.ceil(scores.length / mostDots);
  const dots = scores.filter((_, index) => index % every === 0 || index < 100 || index >= scores.length - 100);
  const mark = (low: number, high: number): Plot['series'] =>
    characteristic === undefined
      ? []
      : [{ name: 'characteristic value', style: 'dashed', points: [low, high].map((y): Point => [characteristic, y]) }];
  const along = spread(Math.max(from - width, Math.min(from, 0)), from + width * (counts.length + 1));
  return [
    {
      type: 'plot',
      title: 'Histogram',
      x,
      y: { label: 'number of results' },
      series: [
        {
          name: 'results',
          style: 'bars',
          points: counts.map((count, bin): Point => [from + (bin + 0.5) * width, count]),
        },
        ...fits.map((fit) => ({
          name: fit.name,
          points: along.map((at): Point => [at, fit.density(at) * width * values.length]),
        })),
        ...mark(0, Math.max(...counts)),
      ],
    },
    {
      type: 'plot',
      title: 'Probability plot',
      x,
      y: { label: 'normal score (5 % is at -1.645)' },
      series: [
        { name: 'results', style: 'dots', points: dots },
        ...fits.map((fit) => ({
          name: fit.name,
          points: spread(-reach, reach).map((score): Point => [fit.atScore(score), score]),
        })),
        ...mark(-reach, reach),
      ],
    },
  ];
}
