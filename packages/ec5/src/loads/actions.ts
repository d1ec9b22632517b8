// What EN 1990 and the annex say of each load case, and which cases act together.
import { given, tabulated, type Term } from '@timbercodes/calc';
import type { LoadCase } from '@timbercodes/elements/loads';
import type { Context } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { type Annex, annexCell, cellTerm, type Psi, type VariableLoad } from '../annex.js';
import { durationOf, durations, type LoadDuration } from '../duration.js';
import { loadOptions } from './options.js';

const mostVariableCases = 10;

/** A factor psi of a variable case: the job's, else the annex's. */
export function psiOf(loadCase: LoadCase, which: keyof Psi, annex: Annex, context: Context, leading?: LoadCase): Term {
  const { name } = loadCase;
  const type = loadCase.type as VariableLoad;
  const symbol = `psi_${which.slice(3)}_${name}`;
  const { psi } = context.options(loadOptions);
  const own = loadCase[which];
  if (own !== undefined) return given(symbol, own, `loadCases.${name}.${which}`);
  const option = psi?.[name]?.[which] ?? psi?.[type]?.[which];
  if (option !== undefined) return given(symbol, option, `options.psi.${name}`);
  const special =
    which === 'psi0' && leading ? annex.psi0WhenLeading?.[leading.type as VariableLoad]?.[type] : undefined;
  if (special !== undefined)
    return tabulated(symbol, special, `national annex, ${annex.name}, ${leading?.type} leading`);
  const cell = annexCell(annex, `psi.${type}.${which}`, (values) => values.psi?.[type]?.[which], context);
  return cellTerm(symbol, cell, { clause: 'EN 1990 Table A1.1' });
}

function durationOfCase({ name, type, duration }: LoadCase, annex: Annex, context: Context): LoadDuration {
  if (duration !== undefined) return durationOf(duration, `loadCases.${name}.duration`);
  const { loadDuration } = context.options(loadOptions);
  const option = loadDuration && (Object.hasOwn(loadDuration, name) ? loadDuration[name] : loadDuration[type]);
  if (option) return option;
  if (type === 'dead') return 'permanent';
  const { value, source, unverified } = annexCell(
    annex,
    `duration.${type}`,
    (values) => values.duration?.[type],
    context,
  );
  if (unverified)
    context.warn(
      'unverified-duration',
      `That ${type} is ${value} under the annex of ${annex.name} is unverified.`,
      'options.loadDuration',
    );
  if (type === 'snow' && value !== 'medium-term') {
    context.assume(
      'snow-duration',
      `Snow is ${value} (${source}), as for a site up to 1000 m. For a higher one give options.loadDuration and options.psi.`,
      'options.loadDuration',
    );
  } else if (type !== 'floor' && type !== 'storage')
    context.assume(`${type}-duration`, `The ${type} load is ${value} (${source}).`, 'options.loadDuration');
  return value;
}

/** The duration of the shortest load, 3.1.3(2). */
export function shortestDuration(cases: readonly LoadCase[], annex: Annex, context: Context): LoadDuration {
  return durations[
    Math.max(0, ...cases.map((loadCase) => durations.indexOf(durationOfCase(loadCase, annex, context))))
  ] as LoadDuration;
}

/** Variable cases that act together, one of them leading. */
interface Company {
  readonly leading: LoadCase;
  readonly others: readonly LoadCase[];
}

/** Every set of variable cases that is not empty. Roof load never acts with snow or wind (EN 1991-1-1 3.3.2). */
export function variableSets(cases: readonly LoadCase[]): LoadCase[][] {
  const variable = cases.filter(({ type }) => type !== 'dead');
  if (variable.length > mostVariableCases) {
    throw new InputError(
      'loads',
      `has ${variable.length} variable cases that may act together. Give at most ${mostVariableCases}, or the combinations outright.`,
    );
  }
  const has = (set: readonly LoadCase[], type: VariableLoad): boolean => set.some((loadCase) => loadCase.type === type);
  return variable
    .reduce<LoadCase[][]>((sets, next) => [...sets, ...sets.map((set) => [...set, next])], [[]])
    .filter((set) => set.length > 0 && !(has(set, 'roof') && (has(set, 'snow') || has(set, 'wind'))));
}

/** Each member of a set leading in turn. */
export const companiesOf = (set: readonly LoadCase[]): Company[] =>
  set.map((leading) => ({ leading, others: set.filter((other) => other !== leading) }));

/** Refuses an option by load case that names none. A standard name always passes, as options may serve a whole job. */
export function checkCaseNames(cases: readonly LoadCase[], context: Context): void {
  const { psi = {}, loadDuration = {} } = context.options(loadOptions);
  const known = ['dead', 'floor', 'storage', 'roof', 'snow', 'wind', ...cases.map(({ name }) => name)];
  for (const [option, map] of Object.entries({ psi, loadDuration })) {
    for (const name of Object.keys(map).filter((key) => !known.includes(key))) {
      context.warn(
        'unknown-load-case',
        `options.${option} names "${name}", which is no load case of this element.`,
        `options.${option}`,
      );
    }
  }
}
