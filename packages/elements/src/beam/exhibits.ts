import type { Drawing, Exhibit, Mark, Point } from '@timbercodes/profile';
import { holeMark } from '../hole/drawing.js';
import type { NamedCombination } from '../loads/combinations.js';
import { type Deflection, deflectionTable } from '../loads/deflection.js';
import { combinationTable, envelopePlot } from '../loads/exhibits.js';
import { loadMarks } from '../loads/marks.js';
import { reactionTable, type SupportReport } from '../loads/support-report.js';
import { sectionDrawing } from '../member/index.js';
import type { LoadedBeam } from './loaded-beam.js';

function elevation({ beam, layout, piece, actions }: LoadedBeam): Drawing {
  const { segments, supports, length, slope } = layout;
  const [cos, sin, h] = [Math.cos(slope), Math.sin(slope), piece.h.value];
  const point = (x: number, above = 0): Point => [x * cos - above * sin, x * sin + above * cos];
  const loads = actions.map(({ loadCase, load }, index) => ({
    name: index === 0 && beam.selfWeight !== false ? 'self-weight' : loadCase.name,
    load,
    direction: load.direction === 'normal' ? ([sin, -cos] as const) : ([0, -1] as const),
  }));
  return {
    type: 'drawing',
    title: slope ? 'Elevation and unfactored loads, per length on slope' : 'Elevation and unfactored loads',
    marks: [
      { type: 'polygon', look: 'timber', points: [point(0), point(length), point(length, h), point(0, h)] },
      ...(beam.holes ?? []).map((hole) => holeMark(hole, hole.at * layout.stretch, h, point)),
      ...supports.flatMap(({ x, index, name }): Mark[] => [
        { type: 'support', at: point(x), fixity: index === 0 ? 'pinned' : 'roller' },
        {
          type: 'text',
          at: point(x, h / 2),
          text: name,
          anchor: x === 0 ? 'end' : x === length ? 'start' : 'middle',
        },
      ]),
      ...segments.map(({ from, to }): Mark => ({ type: 'dimension', from: point(from), to: point(to) })),
      ...loadMarks(loads, length, (x) => point(x, h)),
    ],
  };
}

export function beamExhibits(
  loaded: LoadedBeam,
  combinations: readonly NamedCombination[],
  deflections: readonly Deflection[],
  governingCriterion: unknown,
  reports: readonly SupportReport[],
): Exhibit[] {
  const { envelopes } = loaded.analysis();
  const { length, slope } = loaded.layout;
  const sums = combinations.map(({ cases }) => cases);
  const greatest =
    (effect: 'moment' | 'shear', sense: 1 | -1) =>
    ({ cases }: NamedCombination): number => {
      const size = envelopes(effect).envelope(cases, sense).times(sense).max().value;
      return size > 1e-3 ? size : 0;
    };
  const criterion = deflections.find((one) => one.criterion.id === governingCriterion)?.criterion;
  return [
    elevation(loaded),
    sectionDrawing(loaded.piece),
    combinationTable(
      combinations,
      [
        { label: 'sagging moment', unit: 'N*mm', of: greatest('moment', 1) },
        { label: 'hogging moment', unit: 'N*mm', of: greatest('moment', -1) },
        {
          label: 'shear',
          unit: 'N',
          of: (one: NamedCombination) => Math.max(greatest('shear', 1)(one), greatest('shear', -1)(one)),
        },
      ].filter(({ of }) => combinations.some(of)),
    ),
    envelopePlot('Design moment', { label: 'M', unit: 'N*mm', reversed: true }, envelopes('moment'), sums, length),
    envelopePlot('Design shear force', { label: 'V', unit: 'N' }, envelopes('shear'), sums, length),
    ...(slope ? [envelopePlot('Design axial force', { label: 'N', unit: 'N' }, envelopes('axial'), sums, length)] : []),
    ...(criterion
      ? [
          envelopePlot(
            `Deflection, ${criterion.name}`,
            { label: 'u', unit: 'mm', reversed: true },
            envelopes('deflection'),
            criterion.sums.filter((sum) => sum.length > 0),
            length,
          ),
          deflectionTable(deflections),
        ]
      : []),
    reactionTable(reports),
  ];
}
