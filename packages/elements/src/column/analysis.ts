import { type FrameLoad, type MemberSolution, planeFrame } from '@timbercodes/analysis';
import { secondMoment } from '@timbercodes/members';
import { once } from '@timbercodes/profile';
import { effects, type Peak, type Sense } from '../loads/peak.js';
import type { Factored } from '../loads/rules.js';
import { type Envelopes, envelopesOf, type LoadPart } from '../loads/superposition.js';
import type { Piece } from '../member/index.js';
import type { ColumnAction, Plane } from './actions.js';

type Quantity = 'axial' | 'shear' | 'moment' | 'deflection';

/** A column's effects from its base upward. Sense 1 is tension, or a moment that compresses the front. */
export interface ColumnAnalysis {
  envelopes(quantity: Quantity, plane: Plane): Envelopes;
  /** Over the whole height, or at one end. */
  peak(quantity: Quantity, plane: Plane, cases: readonly Factored[], sense: Sense, end?: 'base' | 'top'): Peak;
}

/** A height in words that hold in any units. */
export function heightName(x: number, height: number): string {
  const share = (x / height).toFixed(2);
  return { '0.00': 'the base', '0.50': 'mid-height', '1.00': 'the top' }[share] ?? `${share} of the height`;
}

/** The column is solved lying down, its base on the left and its front on top. */
function frameLoads(action: ColumnAction, plane: Plane): FrameLoad[] {
  if ('weight' in action) return [{ member: 'column', intensity: -action.weight, direction: 'axial' }];
  if ('axial' in action) return [{ node: 'top', Fx: -action.axial, M: action.axial * action.eccentricity[plane] }];
  return action.plane === plane ? [{ ...action.lateral, member: 'column' }] : [];
}

export function analyseColumn(
  height: number,
  { A, b, h, plies }: Piece,
  E: number,
  actions: readonly ColumnAction[],
): ColumnAnalysis {
  function partsIn(plane: Plane): LoadPart<MemberSolution>[] {
    const I = plane === 'h' ? secondMoment(b, h, plies) : secondMoment(h, b, plies);
    const frame = planeFrame({
      nodes: [
        { id: 'base', x: 0, y: 0, support: { x: Infinity, y: Infinity } },
        { id: 'top', x: height, y: 0, support: { y: Infinity } },
      ],
      members: [{ id: 'column', from: 'base', to: 'top', EA: E * A.value, EI: E * I.value }],
    });
    // A load of a patterned case that has no source of its own goes with the others on the faces.
    const keyOf = ({ loadCase, source }: ColumnAction): string =>
      JSON.stringify([loadCase.name, loadCase.patterned && source]);
    return [...new Map(actions.map((action) => [keyOf(action), action]))].map(([key, { loadCase, source }]) => {
      const loads = actions.filter((action) => keyOf(action) === key).flatMap((action) => frameLoads(action, plane));
      const solved = (points: boolean): MemberSolution =>
        frame.solve(loads.filter((load) => 'point' in load === points)).member('column');
      const pattern = loadCase.patterned ? (source ? `the top, from the ${source}` : 'the faces') : undefined;
      return { caseName: loadCase.name, pattern, distributed: solved(false), points: solved(true) };
    });
  }
  const parts = { h: once(() => partsIn('h')), b: once(() => partsIn('b')) };
  const kept: Partial<Record<string, Envelopes>> = {};
  const envelopes: ColumnAnalysis['envelopes'] = (quantity, plane) =>
    (kept[quantity + plane] ??= envelopesOf(parts[plane](), effects[quantity], (solution) => solution[quantity]));
  return {
    envelopes,
    peak(quantity, plane, cases, sense, end) {
      const [from, to] = end === 'base' ? [0, 1e-6] : [end === 'top' ? height - 1e-6 : 0, height];
      return envelopes(quantity, plane).peak(cases, sense, from, to, (x) => `at ${heightName(x, height)}`);
    },
  };
}

/** The greater of an effect's two senses. */
export function eitherWay(
  analysis: ColumnAnalysis,
  quantity: Quantity,
  plane: Plane,
  cases: readonly Factored[],
  end?: 'base' | 'top',
): Peak {
  const [one, other] = [analysis.peak(quantity, plane, cases, 1, end), analysis.peak(quantity, plane, cases, -1, end)];
  return other.size > one.size * (1 + 1e-9) ? other : one;
}
