import type { Drawing, Exhibit, Mark } from '@timbercodes/profile';
import type { NamedCombination } from '../loads/combinations.js';
import { combinationTable, envelopePlot } from '../loads/exhibits.js';
import { loadMarks } from '../loads/marks.js';
import { rectangleMark } from '../member/drawing.js';
import { type Piece, sectionDrawing } from '../member/index.js';
import type { ColumnAction, Plane } from './actions.js';
import { type ColumnAnalysis, eitherWay } from './analysis.js';

/** The column in one plane, its front on the left. */
function elevation(height: number, piece: Piece, actions: readonly ColumnAction[], plane: Plane): Drawing {
  const width = plane === 'h' ? piece.h.value : piece.b.value * (piece.plies?.value ?? 1);
  const onTop = actions
    .filter((action) => 'axial' in action)
    .map(({ loadCase, axial, eccentricity }, level): Mark => ({
      type: 'force',
      at: [width / 2 - eccentricity[plane], height],
      direction: [0, axial < 0 ? 1 : -1],
      text: [`${loadCase.name} `, { value: Math.abs(axial), unit: 'N' }],
      level,
    }));
  const onFace = actions.flatMap((action) =>
    'lateral' in action && action.plane === plane
      ? [{ name: action.loadCase.name, load: action.lateral, direction: [1, 0] as const }]
      : [],
  );
  return {
    type: 'drawing',
    title: `Elevation across ${plane}, with unfactored loads`,
    small: true,
    marks: [
      rectangleMark(0, 0, width, height, 'timber'),
      { type: 'support', at: [width / 2, 0], fixity: 'pinned' },
      { type: 'dimension', from: [width, 0], to: [width, height], name: 'L', level: 1 },
      ...onTop,
      ...loadMarks(onFace, height, (x) => [0, x]),
    ],
  };
}

export function columnExhibits(
  height: number,
  piece: Piece,
  actions: readonly ColumnAction[],
  analysis: ColumnAnalysis,
  combinations: readonly NamedCombination[],
): Exhibit[] {
  const moment = (plane: Plane, { cases }: NamedCombination): number =>
    eitherWay(analysis, 'moment', plane, cases).size;
  const force = (sense: 1 | -1, { cases }: NamedCombination): number =>
    Math.max(0, analysis.peak('axial', 'h', cases, sense).size);
  const bent = (['h', 'b'] as const).filter((plane) => combinations.some((one) => moment(plane, one) > 1e-3));
  const symbol = { h: 'My', b: 'Mz' };
  const sums = combinations.map(({ cases }) => cases);
  return [
    ...(bent.length > 0 ? bent : (['h'] as const)).map((plane) => elevation(height, piece, actions, plane)),
    sectionDrawing(piece),
    combinationTable(
      combinations,
      [
        { label: 'compression', unit: 'N', of: (one: NamedCombination) => force(-1, one) },
        { label: 'tension', unit: 'N', of: (one: NamedCombination) => force(1, one) },
        ...bent.map((plane) => ({
          label: symbol[plane],
          unit: 'N*mm',
          of: (one: NamedCombination) => moment(plane, one),
        })),
      ].filter(({ of }) => combinations.some((one) => of(one) > 1e-3)),
    ),
    ...bent.map((plane) =>
      envelopePlot(
        `Design moment ${symbol[plane]}, from the base`,
        { label: symbol[plane], unit: 'N*mm' },
        analysis.envelopes('moment', plane),
        sums,
        height,
      ),
    ),
  ];
}
