import { tabulated, type Term, term } from '@timbercodes/calc';
import type { Combination, Factored, LoadCase } from '@timbercodes/elements/loads';
import type { Context } from '@timbercodes/profile';
import { type Annex, annexCell, cellTerm, isUnverified } from '../annex.js';
import { checkCaseNames, companiesOf, psiOf, shortestDuration, variableSets } from './actions.js';
import { loadOptions } from './options.js';

type LoadFactor = 'gammaG' | 'gammaGb' | 'gammaGFavourable' | 'gammaQ';

/** The annex's factor on all loads for the consequence class, where it is not 1. */
function classFactor(annex: Annex, context: Context): Term | undefined {
  const { consequenceClass } = context.options(loadOptions);
  const { loadFactors } = annex;
  if (!loadFactors) {
    if (consequenceClass !== undefined && consequenceClass !== 2) {
      context.warn(
        'consequence-class',
        `No load factor by consequence class is held for ${annex.name}, so loads are not scaled.`,
        'options.consequenceClass',
      );
    }
    return undefined;
  }
  if (consequenceClass === undefined)
    context.assume(
      'consequence-class',
      `The consequence or safety class is ${loadFactors.usual}.`,
      'options.consequenceClass',
    );
  const chosen = consequenceClass ?? loadFactors.usual;
  const about = { unverified: isUnverified(annex, `loadFactors.${chosen}`) };
  return chosen === loadFactors.usual
    ? undefined
    : tabulated(
        'gamma_d',
        loadFactors.byClass[chosen - 1] as number,
        `national annex, ${annex.name}, class ${chosen}`,
        about,
      );
}

/** EN 1990 6.4.3.2: every set of variable cases, each leading in turn, with permanent load unfavourable and favourable. */
export function strengthCombinations(cases: readonly LoadCase[], annex: Annex, context: Context): Combination[] {
  checkCaseNames(cases, context);
  const options = context.options(loadOptions);
  const setting = <Key extends 'rule' | 'permanentAlone'>(key: Key): unknown =>
    annexCell(annex, `combination.${key}`, ({ combination }) => combination?.[key], context).value;
  const split = (options.combination ?? setting('rule')) === '6.10ab';
  const scale = classFactor(annex, context);
  // A class that raises the loads must not raise one that relieves.
  const scaled = (factor: Term, favourable = false): Term =>
    scale && !(favourable && scale.value > 1) ? term('gamma')`${scale} * ${factor}` : factor;
  const partial = (key: LoadFactor): Term => {
    const cell = annexCell(annex, `combination.${key}`, ({ combination }) => combination?.[key], context);
    const factor = cellTerm(key === 'gammaQ' ? 'gamma_Q' : 'gamma_G', cell, {
      label: 'load factor',
      clause: 'EN 1990 Table A1.2(B)',
    });
    return scaled(factor, key === 'gammaGFavourable');
  };
  const gammaQ = partial('gammaQ');
  const dead = cases.filter(({ type }) => type === 'dead');
  if (annex.gammaGStructure !== undefined && dead.length > 0 && !options.structuralCases) {
    const message = `All permanent load takes the factor for finishes. Name the cases that are structure in options.structuralCases, for ${annex.gammaGStructure}.`;
    context.assume('structural-cases', message, 'options.structuralCases');
  }

  function combine(equation: string, key: LoadFactor, variable: readonly Factored[]): Combination {
    const gammaG = partial(key);
    const structure = key === 'gammaG' ? annex.gammaGStructure : undefined;
    const permanent = dead.map((loadCase) => ({
      loadCase,
      factor:
        structure && options.structuralCases?.includes(loadCase.name)
          ? tabulated('gamma_G', structure, `national annex, ${annex.name}, structure`)
          : gammaG,
    }));
    const acting = [...permanent, ...variable.filter(({ factor }) => factor.value > 0)];
    const duration = shortestDuration(
      acting.map(({ loadCase }) => loadCase),
      annex,
      context,
    );
    return { cases: acting, duration, clause: `EN 1990 (${equation})` };
  }

  const accompanying = (loadCase: LoadCase, leading?: LoadCase): Factored => ({
    loadCase,
    factor: term('gamma', { label: 'load factor' })`${gammaQ} * ${psiOf(loadCase, 'psi0', annex, context, leading)}`,
  });
  const both = (equation: string, key: LoadFactor, variable: readonly Factored[]): Combination[] => [
    combine(equation, key, variable),
    combine(equation, 'gammaGFavourable', variable),
  ];

  const combinations = [combine(split ? '6.10a' : '6.10', 'gammaG', [])];
  for (const set of variableSets(cases)) {
    if (split && !setting('permanentAlone'))
      combinations.push(
        ...both(
          '6.10a',
          'gammaG',
          set.map((loadCase) => accompanying(loadCase)),
        ),
      );
    for (const { leading, others } of companiesOf(set)) {
      const variable = [{ loadCase: leading, factor: gammaQ }, ...others.map((other) => accompanying(other, leading))];
      combinations.push(...(split ? both('6.10b', 'gammaGb', variable) : both('6.10', 'gammaG', variable)));
    }
  }
  return combinations.filter((combination) => combination.cases.length > 0);
}
