import { analysed, given, sharesByRole, stepsOf, type Term, term } from '@timbercodes/calc';
import { type Combination, distinctCombinations, type LoadCase, loads } from '@timbercodes/elements/loads';
import { fullyRestrained, members, type Piece } from '@timbercodes/elements/member';
import { resolveMaterial } from '@timbercodes/materials';
import { type Context, NotChecked } from '@timbercodes/profile';
import type { CombinationFactors } from '@timbercodes/statistics/reliability';
import { formatNumber, InputError } from '@timbercodes/units';

/** The code's strength value over the short-term 5-percentile, found by carrying a strength of 1 to its basis. */
function basisRatio({ material: { kind } }: Piece, { profile: { id, basis } }: Context): Term {
  const grade = { name: 'unit strength', kind: kind === 'lvl' ? 'solid' : kind, fm: 1, sizeAdjusted: true } as const;
  const catalogues = [{ title: 'the 5-percentile', basis: 'en', grades: [grade] }];
  let carried: Term | undefined;
  try {
    carried = resolveMaterial(grade.name, { basis, catalogues, size: undefined }).values.fm;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  if (!carried) throw new NotChecked(`The strength values of ${id} have no known ratio to a 5-percentile.`);
  return analysed('k_basis', carried.value, 'change of basis', {
    label: "the code's strength value over the short-term 5-percentile",
  });
}

/** Records the defaults, overrides and unverified values behind a capacity's factors for safety and duration. */
function remarkOnMargin(step: Term, context: Context): void {
  const { role = {} } = step.about;
  const roles = typeof role === 'string' ? [role] : Object.keys(role);
  if (!roles.includes('safety') && !roles.includes('duration')) {
    for (const input of step.inputs) if (typeof input !== 'number') remarkOnMargin(input, context);
    return;
  }
  for (const { symbol, value, origin, source = '', unverified } of stepsOf(step)) {
    if (origin === 'default') context.assume('code-default', source);
    if (origin === 'override') context.assume('override', `${symbol} = ${formatNumber(value)} is the job's own value.`);
    if (unverified) context.assume('unverified', `${symbol} = ${formatNumber(value)} is not verified.`);
  }
}

function factorOn(loadCase: LoadCase, { cases }: Combination): number {
  return cases.find((one) => one.loadCase.name === loadCase.name)?.factor.value ?? 0;
}

/**
 * A code's factors on a permanent and one variable load, found by running it: its own combinations, and under each the
 * factors of its bending capacity whose roles are safety and duration. Its other factors stand for real effects.
 */
export function factorsOf(piece: Piece, variable: LoadCase, context: Context): CombinationFactors[] {
  const dead: LoadCase = { name: 'dead', type: 'dead', concentrated: false };
  const combinations = distinctCombinations(context.rules(loads).combinations([dead, variable], context));
  const resist = context.rules(members).design(piece, context);
  const basis = basisRatio(piece, context);
  // Neither of these reaches the factors that are read.
  const span = given('l', 18 * piece.h.value, 'any span', { unit: 'mm' });
  const My = given('M', 1, 'any moment', { unit: 'N*mm' });
  return combinations.map((combination) => {
    const { name, duration } = combination;
    const { capacity, clause } = resist({ duration, span, hogging: false, lateral: fullyRestrained }).bending({ My });
    const shares = capacity ? sharesByRole(capacity) : {};
    const explained = Object.values(shares).reduce((whole, share) => whole * share, 1);
    if (!capacity || !(Math.abs(explained / capacity.value - 1) < 1e-6)) {
      throw new NotChecked(`The bending capacity of ${context.profile.id} is no product of factors with roles.`);
    }
    remarkOnMargin(capacity, context);
    const safety = analysed('k_safety', shares.safety ?? 1, `the factors for safety in ${clause}`);
    const lasting = analysed(
      'k_duration',
      shares.duration ?? 1,
      `the factors for load duration in ${clause}, ${duration}`,
    );
    const ratio = term('r', {
      label: 'design strength over the short-term 5-percentile',
    })`${safety} * ${lasting} * ${basis}`;
    return {
      name,
      duration,
      gammaG: factorOn(dead, combination),
      gammaQ: factorOn(variable, combination),
      strengthRatio: ratio.value,
      steps: stepsOf(ratio),
    };
  });
}
