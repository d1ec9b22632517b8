import { requireBetween, requirePositive } from '../numerics/ranges.js';
import { fromNormal, type RandomVariable } from '../reliability/variables.js';

/** The length of a cell, in mm. */
export const cellLength = 150;

/** The standard deviation of a regression's residual: the part that a whole board shares, and that of each cell. */
export interface Residual {
  readonly board: number;
  readonly cell: number;
}

/** Regressions for ln E and ln f_t in MPa, from oven-dry density in g/cm³ and the knot area ratio. */
export interface LaminationRegressions {
  logModulus(density: number, knots: number): number;
  readonly modulusResidual: Residual;
  logStrength(modulus: number, knots: number): number;
  readonly strengthResidual: Residual;
  /** From the lower density of the two boards. */
  logJointModulus(density: number): number;
  readonly jointModulusResidual: number;
  logJointStrength(modulus: number): number;
  readonly jointStrengthResidual: number;
  /** They rest on memory. */
  readonly unverified?: boolean;
}

/**
 * An example for spruce, after Ehlbeck, Colling and Görlacher (1985). Not verified. Only the total residuals are
 * known, so give the share of their variance, from 0 to 1, that a board has in common.
 */
export function spruceRegressions(boardShare: number): LaminationRegressions {
  requireBetween('boardShare', boardShare, 0, 1);
  const split = (total: number): Residual => ({
    board: total * Math.sqrt(boardShare),
    cell: total * Math.sqrt(1 - boardShare),
  });
  return {
    logModulus: (density, knots) => 8.2 + 3.13 * density - 1.17 * knots,
    modulusResidual: split(0.18),
    logStrength: (modulus, knots) => -4.22 + Math.log(modulus) * (0.876 - 0.093 * knots),
    strengthResidual: split(0.19),
    logJointModulus: (density) => 8.407 + 2.63 * density,
    jointModulusResidual: 0.135,
    logJointStrength: (modulus) => 2.72 + 6.14e-5 * modulus,
    jointStrengthResidual: 0.195,
    unverified: true,
  };
}

/** The boards that a maker uses. */
export interface Boards {
  /** Between finger joints, in mm. */
  readonly length: RandomVariable;
  /** Oven-dry, in g/cm³. */
  readonly density: RandomVariable;
  /** A board's basic knot area ratio, and the factor on it in each cell. Their product is kept from 0 to 1. */
  readonly knots: RandomVariable;
  readonly knotFactor: RandomVariable;
  readonly regressions: LaminationRegressions;
}

export interface Cell {
  readonly modulus: number;
  readonly strength: number;
  readonly joint: boolean;
}

/** An endless lamination, cell by cell. */
export function* lamination(boards: Boards, normal: () => number): Generator<Cell, never> {
  const drawn = (name: Exclude<keyof Boards, 'regressions'>): (() => number) => {
    const map = fromNormal(boards[name], `boards.${name}`);
    return () => map(normal());
  };
  const [length, density, knots, knotFactor] = [drawn('length'), drawn('density'), drawn('knots'), drawn('knotFactor')];
  requireBetween('boards.density.mean', boards.density.mean, 0.05, 1.5);
  requireBetween('boards.length.mean', boards.length.mean, 2 * cellLength, 1e12);
  const fit = boards.regressions;
  const cell = (modulus: number, strength: number, joint: boolean): Cell => {
    requirePositive('boards.regressions', modulus * strength);
    return { modulus, strength, joint };
  };
  for (let own = density(); ;) {
    const basic = knots();
    const [stiffer, stronger] = [fit.modulusResidual.board * normal(), fit.strengthResidual.board * normal()];
    for (let left = Math.max(1, Math.round(length() / cellLength) - 1); left > 0; left--) {
      const ratio = Math.min(Math.max(basic * knotFactor(), 0), 1);
      const modulus = Math.exp(fit.logModulus(own, ratio) + stiffer + fit.modulusResidual.cell * normal());
      yield cell(
        modulus,
        Math.exp(fit.logStrength(modulus, ratio) + stronger + fit.strengthResidual.cell * normal()),
        false,
      );
    }
    const next = density();
    const modulus = Math.exp(fit.logJointModulus(Math.min(own, next)) + fit.jointModulusResidual * normal());
    yield cell(modulus, Math.exp(fit.logJointStrength(modulus) + fit.jointStrengthResidual * normal()), true);
    own = next;
  }
}
