import type { Comparison } from '@timbercodes/profile';
import type { Markup } from '../markup.js';
import { causeNames, causesAtWork, comparisonName } from '../comparison.js';
import { Canvas } from './canvas.js';

const [width, pitch] = [150, 15];
const [raises, lowers, neutral] = ['#d55e00', '#0072b2', '#777'];

/**
 * One check under each code against the baseline: a waterfall on a logarithmic scale, in which each cause starts where
 * the one before it ended and the last ends at the ratio.
 */
export function causesSvg(comparisons: readonly Comparison[]): Markup {
  const causes = causesAtWork(comparisons);
  const walks = comparisons.map((entry) =>
    causes.reduce((path, cause) => [...path, (path.at(-1) as number) + Math.log(entry.causes[cause] ?? 1)], [0]),
  );
  const [low, high] = [Math.min(-0.1, ...walks.flat()), Math.max(0.1, ...walks.flat())];
  const canvas = new Canvas();
  const perRow = 3;
  const height = (causes.length + 1) * pitch;

  comparisons.forEach((entry, index) => {
    const [left, top] = [(index % perRow) * (width + 42), Math.floor(index / perRow) * (height + 34)];
    const place = (logarithm: number): number => left + ((logarithm - low) / (high - low)) * width;
    const bar = (row: number, name: string, from: number, to: number, fill: string, bold = false): void => {
      const middle = top + (row + 0.5) * pitch;
      if (index % perRow === 0) canvas.text([-8, middle], name, { anchor: 'end', bold });
      if (Math.abs(to - from) < 0.005 && !bold) return;
      canvas.rectangle([place(from), middle - 5], [place(to), middle + 5], { fill, stroke: fill, width: 0.5 });
      canvas.text([place(Math.max(from, to)) + 3, middle], `×${Math.exp(to - from).toFixed(2)}`, {
        anchor: 'start',
        bold,
      });
    };
    const walk = walks[index] as number[];
    canvas.text([left + width / 2, top - 10], `${entry.code} against ${entry.baseline}`, { bold: true });
    canvas.line(
      [
        [place(0), top],
        [place(0), top + height],
      ],
      { width: 0.6, dashed: true },
    );
    causes.forEach((cause, row) => {
      const [from, to] = walk.slice(row, row + 2) as [number, number];
      bar(row, causeNames[cause], from, to, to > from ? raises : lowers);
    });
    bar(causes.length, 'ratio', 0, Math.log(entry.ratio ?? 1), neutral, true);
  });
  return canvas.svg(`Why the codes differ${comparisons[0] ? ` in ${comparisonName(comparisons[0])}` : ''}`);
}
