// EN 1995-1-2 Annex E: k_pos, for what lies before and behind each board.
import { interpolate, tabulated, type Term, term } from '@timbercodes/calc';
import type { Cavity } from '@timbercodes/elements/fire-separation';
import { annexE, cavityDepth, isGypsum, outside, type PlacedBoard } from './layers.js';

const about = { label: 'position coefficient', unverified: true };
const fitted = { ...about, ...annexE, empirical: true };

function heatedSide({ thickness }: PlacedBoard, { fill }: Cavity): Term {
  return fill === 'void'
    ? tabulated('k_pos_1', 0.8, `${annexE.clause}, heated board before a void`, about)
    : term('k_pos_1', fitted)`min(0.02 * ${thickness} + 0.54, 1)`;
}

function coldSide(board: PlacedBoard, cavity: Cavity): Term {
  const source = `${annexE.clause}, ${board.kind} behind ${cavity.fill}`;
  if (cavity.fill === 'void') return tabulated('k_pos_3', isGypsum(board) ? 0.7 : 0.6, source, about);
  if (cavity.depth < 45) outside('insulation under 45 mm', 'cavity.depth');
  if (cavity.fill === 'rock-fibre') {
    return interpolate(
      'k_pos_3',
      cavityDepth(cavity),
      {
        source,
        rows: [
          [45, 1.5],
          [95, 1.5],
          [145, 3.9],
          [195, 4.9],
        ],
      },
      about,
    );
  }
  if (board.kind !== 'wood-panelling') return term('k_pos_3', fitted)`0.07 * ${board.thickness} - 0.17`;
  if (board.t < 15) outside('panelling under 15 mm behind glass fibre', `${board.path}.t`);
  return interpolate(
    'k_pos_3',
    board.thickness,
    {
      source,
      rows: [
        [15, 0.45],
        [19, 0.67],
      ],
    },
    about,
  );
}

// Layers 1, 2, 4 and 5 from the fire, W a wood-based panel and G gypsum.
const doubleLinings: Partial<Record<string, Partial<Record<Cavity['fill'], readonly number[]>>>> = {
  WWWW: { void: [0.7, 0.9, 0.5, 0.7], 'rock-fibre': [0.7, 0.6, 1, 1.5] },
  GGGG: { void: [1, 0.8, 0.8, 0.7], 'rock-fibre': [1, 0.6, 0.9, 1.5] },
  GWWG: { void: [1, 0.8, 0.8, 0.7], 'rock-fibre': [1, 0.8, 1, 1.2] },
  WGGW: { void: [1, 0.6, 0.8, 0.7], 'rock-fibre': [1, 0.6, 1, 1.5] },
};

/** Of each board in turn, for one or two on each side. */
export function positionFactors(
  exposed: readonly PlacedBoard[],
  cavity: Cavity,
  unexposed: readonly PlacedBoard[],
): Term[] {
  const boards = [...exposed, ...unexposed];
  const [first, last] = boards as [PlacedBoard, PlacedBoard];
  if (exposed.length !== unexposed.length || exposed.length > 2)
    outside('linings other than one board on each side, or two on each', 'unexposed');
  if (exposed.length === 1) {
    for (const board of boards) {
      const thickest = isGypsum(board) ? 15 : 25;
      if (board.t < 9 || board.t > thickest)
        outside(`a single ${board.kind} outside 9 to ${thickest} mm`, `${board.path}.t`);
    }
    return [heatedSide(first, cavity), coldSide(last, cavity)];
  }
  for (const { t, path } of boards) if (t < 8) outside('boards under 8 mm', `${path}.t`);
  const order = boards.map((board) => (isGypsum(board) ? 'G' : board.kind === 'wood-panelling' ? 'P' : 'W')).join('');
  const kinds = boards.map(({ kind }) => kind).join(', ');
  const row = doubleLinings[order]?.[cavity.fill] ?? outside(`${kinds} round a cavity of ${cavity.fill}`, 'exposed');
  return boards.map(({ place }, index) =>
    tabulated(`k_pos_${place}`, row[index] as number, `${annexE.clause}, ${kinds} round ${cavity.fill}`, {
      label: about.label,
    }),
  );
}
