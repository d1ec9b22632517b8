import type { FrameSolver } from '@timbercodes/analysis';
import { analysed, assumed, type Term, term } from '@timbercodes/calc';
import type { NamedCombination } from '../loads/combinations.js';
import type { Peak } from '../loads/peak.js';
import type { Action } from './actions.js';
import type { Bar } from './bars.js';
import { continuations } from './outline.js';
import { factoredLoads } from './parts.js';
import type { SimplifiedAnalysis } from './rules.js';

/** A compressed member's buckling length in the plane, under one combination and beside one peak of its moment. */
export type InPlaneLength = (bar: Bar, combination: NamedCombination, N: Peak, M: Peak) => Term;

const ofLength = { unit: 'mm', label: 'buckling length in the plane' };

export const lengthOf = ({ id, length }: Bar): Term =>
  analysed('L', length, `length of ${id}, between its nodes`, { unit: 'mm' });

/** In a chord after the simplified analysis; a member of one bay keeps its length. */
export function chordLengths(bars: readonly Bar[], simplified: SimplifiedAnalysis): InPlaneLength {
  return (bar, _, N, M) => {
    const [before, after] = continuations(bar, bars);
    if (!before && !after) return lengthOf(bar);
    const neighbour = M.x < 0.5 ? before : M.x > bar.length - 0.5 ? after : undefined;
    const stressRatio = M.size / bar.piece.Wy.value / (N.size / bar.piece.A.value);
    const share = simplified.bucklingShare(neighbour ? 'node' : before && after ? 'inner' : 'outer', stressRatio);
    const bay = neighbour && neighbour.length > bar.length ? neighbour : bar;
    return term('l_y', ofLength)`${share} * ${lengthOf(bay)}`;
  };
}

interface Buckling {
  readonly factor: number;
  readonly compression: ReadonlyMap<Bar, number>;
  /** The highest compressive stress in a member that takes part in the sway. */
  readonly stress: number;
  /** Whether members with a rigid end are compressed, and so answer for the sway. */
  readonly framed: boolean;
}

const isStrut = ({ ends }: Bar): boolean => ends[0] === 0 && ends[1] === 0;

/**
 * Euler's length grows without bound as a member's force vanishes, which would break a code's limit on slenderness for
 * no reason. So a member counts with at least this share of the highest stress: at most twice that slenderness.
 */
const leastStress = 0.25;

export interface Sway {
  readonly length: InPlaneLength;
  /** The elastic buckling factor of a combination; null if the frame never buckles under it. */
  factor(combination: NamedCombination): number | null;
}

/** Lengths from the elastic buckling of the whole frame under each combination. */
export function swayOf(solver: FrameSolver, bars: readonly Bar[], actions: readonly Action[], sprung: boolean): Sway {
  const known = new Map<NamedCombination, Buckling | null>();
  function solve({ cases }: NamedCombination): Buckling | null {
    const solution = solver.solve(factoredLoads(actions, cases));
    const factor = solution.bucklingFactor();
    if (factor === null) return null;
    const compression = new Map(bars.map((bar) => [bar, Math.max(0, -solution.member(bar.id).axial.min().value)]));
    const highest = (some: readonly Bar[]): number =>
      some.reduce((most, bar) => Math.max(most, (compression.get(bar) as number) / bar.piece.A.value), 0);
    const [ofAll, ofFramed] = [highest(bars), highest(bars.filter((bar) => !isStrut(bar)))];
    const framed = !sprung && ofFramed > ofAll * 1e-6;
    return { factor, compression, stress: framed ? ofFramed : ofAll, framed };
  }
  function buckling(combination: NamedCombination): Buckling | null {
    if (!known.has(combination)) known.set(combination, solve(combination));
    return known.get(combination) ?? null;
  }
  // A member may be compressed by a pattern alone, where the whole combination compresses nothing.
  const swaying = assumed(
    'k_sway',
    2.5,
    'Where only a pattern of load compresses the frame, a member with a rigid end buckles over 2.5 times its length.',
  );
  const unbraced = (bar: Bar): Term =>
    isStrut(bar) ? lengthOf(bar) : term('l_y', ofLength)`${swaying} * ${lengthOf(bar)}`;

  return {
    factor: (combination) => buckling(combination)?.factor ?? null,
    length(bar, combination) {
      const found = buckling(combination);
      if (!found) return unbraced(bar);
      if (found.framed && isStrut(bar)) return lengthOf(bar);
      const [own, floor] = [found.compression.get(bar) as number, leastStress * found.stress * bar.piece.A.value];
      const source =
        own >= floor ? `greatest compression in ${bar.id}` : 'a quarter of the highest stress in the frame';
      const N = analysed('N_b', Math.max(own, floor), `${source}, ${combination.name}`, { unit: 'N' });
      const EI = analysed('EI', bar.EI, `stiffness of ${bar.id} in the analysis`, { unit: 'N*mm2' });
      const factor = bucklingFactorOf(found.factor, combination);
      return term('l_y', ofLength)`max(${lengthOf(bar)}, pi * sqrt(${EI} / (${factor} * ${N})))`;
    },
  };
}

export const bucklingFactorOf = (factor: number, { name }: NamedCombination): Term =>
  analysed('alpha_cr', factor, `elastic buckling of the frame under ${name}`, { label: 'buckling factor' });
