import { given } from '@timbercodes/calc';
import type { Context } from '@timbercodes/profile';
import { formatPath, InputError } from '@timbercodes/units';
import { type ActingCase, compatibleSets, type LoadCaseDefinitions, loadCaseOf } from './load-cases.js';
import { type Combination, type Factored, loads } from './rules.js';

/** An entry of `combinations`: factors by load case, in place of the code's own combinations for strength. */
export interface GivenCombination {
  readonly name?: string;
  readonly cases: Readonly<Record<string, number>>;
  readonly duration?: string;
}

/** The fields by which any element with unfactored loads names its cases and combinations. */
export interface Combining {
  readonly loadCases?: LoadCaseDefinitions;
  readonly combinations?: readonly GivenCombination[];
}

export interface NamedCombination extends Combination {
  readonly name: string;
}

/** A sum of cases in words: `1.35 dead + 1.5 floor`. */
export function nameOf(cases: readonly Factored[]): string {
  let name = '';
  for (const { loadCase, factor } of cases) {
    const rounded = Math.round(factor.value * 1000) / 1000;
    name += `${name && ' + '}${rounded === 1 ? '' : `${rounded} `}${loadCase.name}`;
  }
  return name;
}

/** Names combinations, drops empty ones and repeats, and puts the shorter first, so that of equals the plainer governs. */
export function distinctCombinations(combinations: readonly Combination[]): NamedCombination[] {
  const distinct = new Map<string, NamedCombination>();
  for (const { cases: all, duration, clause } of combinations) {
    const cases = all.filter(({ factor }) => factor.value !== 0);
    const sorted = cases.length > 2 ? cases.toSorted((a, b) => (a.loadCase.name < b.loadCase.name ? -1 : 1)) : cases;
    let key = duration;
    for (const { loadCase, factor, pointFactor } of sorted)
      key += `|${loadCase.name}|${factor.value}|${pointFactor?.value}`;
    if (cases.length > 0 && !distinct.has(key)) distinct.set(key, { cases, duration, clause, name: nameOf(cases) });
  }
  return [...distinct.values()].sort((a, b) => a.cases.length - b.cases.length);
}

/** Has the code read a duration, so that one which it does not know is refused at its own field. */
function checkDuration(duration: string, path: string, context: Context): void {
  try {
    context.rules(loads).durationOf([{ name: 'floor', type: 'floor', duration, concentrated: false }], context);
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.issues.map((issue) => ({ ...issue, path }))) : error;
  }
}

/** The combinations for strength: those that the element gives outright, else the code's. */
export function strengthCombinations(
  element: Combining,
  cases: readonly ActingCase[],
  context: Context,
): NamedCombination[] {
  const rules = context.rules(loads);
  for (const { name, duration } of cases) {
    if (duration !== undefined) checkDuration(duration, formatPath(['loadCases', name, 'duration']), context);
  }
  if (!element.combinations) {
    return distinctCombinations(compatibleSets(cases).flatMap((set) => rules.combinations(set, context)));
  }
  const combinations = element.combinations.map(({ name, cases: factors, duration }, index): NamedCombination => {
    const factored = Object.entries(factors).flatMap(([typed, factor]): Factored[] => {
      const path = formatPath(['combinations', index, 'cases', typed]);
      const wanted = cases.some((one) => one.name === typed) ? typed : loadCaseOf(typed, element.loadCases, path).name;
      const loadCase = cases.find((one) => one.name === wanted);
      return loadCase && factor > 0 ? [{ loadCase, factor: given('gamma', factor, path) }] : [];
    });
    const present = factored.map(({ loadCase }) => loadCase);
    if (duration !== undefined) checkDuration(duration, `combinations[${index}].duration`, context);
    return {
      name: name ?? nameOf(factored),
      cases: factored,
      duration: duration ?? (present.length > 0 ? rules.durationOf(present, context) : ''),
      clause: 'given in the job',
    };
  });
  const acting = combinations.filter((combination) => combination.cases.length > 0);
  if (acting.length === 0) {
    const names = cases.map(({ name }) => name).join(', ');
    throw new InputError('combinations', `No combination holds a case that has loads. Those are: ${names}.`);
  }
  for (const one of cases) {
    if (acting.some((combination) => combination.cases.some(({ loadCase }) => loadCase === one))) continue;
    context.skip(
      'uncombined-case',
      `The load case "${one.name}" is in none of the given combinations.`,
      'combinations',
    );
  }
  context.assume(
    'given-combinations',
    "Strength is checked under the job's own combinations alone. Deflection keeps the code's.",
    'combinations',
  );
  return acting;
}
