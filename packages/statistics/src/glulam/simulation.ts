import { characteristicValue } from '../characteristic/methods.js';
import { summarise } from '../characteristic/sample.js';
import { normalStream } from '../numerics/random.js';
import { requireBetween, requireCount } from '../numerics/ranges.js';
import type { Remark } from '../remark.js';
import { type Boards, cellLength, lamination } from './lamination.js';
import { loadToRupture, type Rupture, type Slice } from './rupture.js';

/** Beams to simulate, simply supported under two equal loads. */
export interface GlulamSimulation {
  readonly boards: Boards;
  /** At least 4. */
  readonly laminations: number;
  /** In mm. */
  readonly span: number;
  /** From a support to the nearer load, in mm: a third of the span if left out. */
  readonly shearSpan?: number;
  /** How many cells apart two failures still end the beam. The publication's own figure is lost. */
  readonly near: { readonly slices: number; readonly layers: number };
  /** 1000 if left out. */
  readonly beams?: number;
  /** 1 if left out. */
  readonly seed?: number;
}

/** The bending strengths M / W of the simulated beams, in MPa. */
export interface SimulatedGlulam {
  readonly strengths: number[];
  readonly mean: number;
  readonly cov: number;
  /** The 5-percentile of the strengths. */
  readonly characteristic: number;
  readonly ruptures: Record<Rupture, number>;
  readonly assumptions: Remark[];
}

/** Colling's Karlsruhe model of glulam in bending, by seeded simulation, with plane sections in place of finite elements. */
export function simulateGlulam(simulation: GlulamSimulation): SimulatedGlulam {
  const { boards, laminations, span, shearSpan = span / 3, near, beams = 1000, seed = 1 } = simulation;
  requireCount('laminations', laminations, 4, 200);
  requireBetween('span', span, 6 * cellLength, 100_000);
  requireBetween('shearSpan', shearSpan, cellLength, span / 2);
  requireCount('near.slices', near.slices, 0);
  requireCount('near.layers', near.layers, 0);
  requireCount('beams', beams, 20, 1e6);
  const cells = lamination(boards, normalStream(seed));
  const count = Math.round(span / cellLength);
  const moments = Array.from({ length: count }, (_, index) =>
    Math.min(1, (Math.min(index + 0.5, count - index - 0.5) * span) / count / shearSpan),
  );
  const ruptures = { progressive: 0, adjacent: 0, 'finger-joint': 0, 'fifth-cell': 0 };
  const strengths = Array.from({ length: beams }, () => {
    const slices = moments.map((moment): Slice => ({ cells: [], moment }));
    for (let layer = 0; layer < laminations; layer++) for (const slice of slices) slice.cells.push(cells.next().value);
    const { strength, rupture } = loadToRupture(slices, near);
    ruptures[rupture]++;
    return strength;
  });
  const { mean, cov } = summarise(strengths);
  const assumptions = [
    {
      id: 'karlsruhe-model',
      message:
        "Colling's Karlsruhe model (Larsen, CIB-W18 Essays, 2011, 2.2). No published result was at hand to check it against.",
    },
    {
      id: 'plane-sections',
      message:
        'Each slice of 150 mm is a plane section on its own, in place of the finite elements of the original. Only tension fails.',
    },
    ...(boards.regressions.unverified ? [{ id: 'unverified', message: 'The regressions are not verified.' }] : []),
  ];
  return {
    strengths,
    mean,
    cov: cov as number,
    characteristic: characteristicValue(strengths, 'astm-d2915-point-estimate').value.value,
    ruptures,
    assumptions,
  };
}
