import { positiveTerm, type Term, term, type Value } from '@timbercodes/calc';
import { InputError } from '@timbercodes/units';
import type { Level } from '../characteristic/factors.js';
import { fewestForLimit, rankConfidence, toleranceRank } from '../characteristic/order-statistics.js';
import { ascending, requireAboveZero } from '../characteristic/sample.js';
import { requireCount } from '../numerics/ranges.js';

const clause = 'CIB-W18 paper 11-6-1';

/** How adaptive proof loading finds a tolerance limit while breaking few pieces. */
export interface ProofLoadingPlan {
  /** Break this many first; the result of this rank is the limit. */
  readonly rank: number;
  readonly confidenceReached: number;
  readonly expectedBroken: number;
}

/** The plan for n pieces (Warren and Glick, in CIB-W18 paper 11-6-1). It refuses too few for a limit. */
export function proofLoadingPlan(n: number, level: Level = {}): ProofLoadingPlan {
  const rank = toleranceRank(n, level);
  if (rank === 0)
    throw new InputError('n', `found ${n}; this tolerance limit needs at least ${fewestForLimit(level)} pieces`);
  let expectedBroken = 0;
  for (let piece = 1; piece <= n; piece++) expectedBroken += Math.min(1, rank / piece);
  return { rank, confidenceReached: rankConfidence(n, rank, level.fractile), expectedBroken };
}

/**
 * The proof load for the next piece, given the strengths of those that broke; after the last piece, the tolerance
 * limit. Nothing while the next piece is to be broken. The broken pieces are censored data: fit no distribution to them.
 */
export function nextProofLoad(broken: readonly number[], rank: number): number | undefined {
  requireCount('rank', rank, 1);
  requireAboveZero({ values: broken, name: 'broken' }, 'proof loading');
  return ascending(broken)[rank - 1];
}

/** A bending test with equal loads at the third points. */
export interface ThirdPointTest {
  readonly span: Value;
  readonly b: Value;
  readonly h: Value;
}

/** The modulus of rupture from the total load at failure. */
export function thirdPointStrength(load: Value, { span, b, h }: ThirdPointTest): Term {
  const about = { unit: 'MPa', label: 'modulus of rupture', clause };
  return term(
    'f_m',
    about,
  )`${positiveTerm(load, 'P', 'N')} * ${positiveTerm(span, 'L', 'mm')} / (${positiveTerm(b, 'b', 'mm')} * ${positiveTerm(h, 'h', 'mm')}^2)`;
}

/** The modulus of elasticity from total load over the movement of the loading head, shear left out. */
export function thirdPointModulus(slope: Value, { span, b, h }: ThirdPointTest): Term {
  const about = { unit: 'MPa', label: 'apparent modulus', clause };
  return term(
    'E',
    about,
  )`5 * ${positiveTerm(span, 'L', 'mm')}^3 * ${positiveTerm(slope, 'slope', 'N/mm')} / (27 * ${positiveTerm(b, 'b', 'mm')} * ${positiveTerm(h, 'h', 'mm')}^3)`;
}
