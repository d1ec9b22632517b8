import { type Term, term } from '@timbercodes/calc';
import { type Combination, type LoadCase, loads } from '@timbercodes/elements/loads';
import type { Piece } from '@timbercodes/elements/member';
import { type Context, cover, type Coverage } from '@timbercodes/profile';
import { adjustedValue } from '../member/adjustment.js';
import { conditionsOf } from '../member/conditions.js';
import { memberOptions } from '../member/options.js';
import { woodOf } from '../member/wood.js';
import type { Variant } from '../variant.js';
import { allowableStressCombinations, asTimeEffect, shortestDuration, strengthCombinations } from './combinations.js';
import { deflectionCriteria } from './deflection.js';
import { meanDensity } from './density.js';
import { editionOf } from './edition.js';
import { loadOptions } from './options.js';

function combinations({ method }: Variant, cases: readonly LoadCase[], context: Context): Combination[] {
  const edition = editionOf(cases, context);
  if (method === 'asd') return allowableStressCombinations(cases, edition);
  if (context.options(memberOptions).lambda !== undefined) {
    context.assume('lambda-not-used', 'options.lambda is not used: each combination has its own.', 'options.lambda');
  }
  return strengthCombinations(cases, edition);
}

function durationOf({ method }: Variant, cases: readonly LoadCase[], context: Context): string {
  const shortest = shortestDuration(cases);
  if (method === 'asd') return shortest;
  if (cases.some((one) => one.type !== 'dead' && asTimeEffect(shortestDuration([one])) !== asTimeEffect(shortest))) {
    const message =
      'A given combination takes the lambda of its shortest load. Where a longer load leads it, give its duration.';
    context.warn('lambda-of-given-combination', message, 'combinations');
  }
  return asTimeEffect(shortest);
}

function stiffness(variant: Variant, piece: Piece, context: Context): { E: Term; G: () => Term } {
  const E = adjustedValue(woodOf(piece), conditionsOf(variant, piece, context), 'E', { axis: 'y' });
  const G = (): Term => {
    if (piece.material.kind !== 'lvl') {
      const message = "The NDS's E already allows for shear, so shear deformation counts twice, on the safe side.";
      context.assume('apparent-modulus', message, 'shearDeformation');
    }
    return piece.material.values.G ?? term('G_v', { unit: 'MPa', label: 'shear modulus' })`${E} / 16`;
  };
  return { E, G };
}

/** The load combinations of ASCE 7, self-weight, and the deflection criteria of the IBC. */
export function loadsRules(variant: Variant): Coverage {
  return cover(
    loads,
    {
      combinations: (cases, context) => combinations(variant, cases, context),
      durationOf: (cases, context) => durationOf(variant, cases, context),
      meanDensity: (piece, context) => meanDensity(piece.material, conditionsOf(variant, piece, context).wet),
      stiffness: (piece, context) => stiffness(variant, piece, context),
      deflection: (piece, cases, context) => deflectionCriteria(piece, cases, conditionsOf(variant, piece, context)),
    },
    { options: [memberOptions, loadOptions], factors: ['CM', 'Ct', 'Ci'] },
  );
}
