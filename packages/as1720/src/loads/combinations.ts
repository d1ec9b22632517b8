import { constant, type Term, term } from '@timbercodes/calc';
import type { Combination, Factored, LoadCase } from '@timbercodes/elements/loads';
import type { Context } from '@timbercodes/profile';
import { durations, type LoadDuration } from '../factors/duration.js';
import { brevityOf, imposedShare, isImposed } from './cases.js';

const clause = 'AS/NZS 1170.0 4.2.2';
const about = { label: 'load factor', clause, role: 'loads' } as const;
const loadFactor = (value: number, of: string): Term => constant('gamma', value, of, about);

const factored = (cases: readonly LoadCase[], factor: Term): Factored[] =>
  cases.map((loadCase) => ({ loadCase, factor }));

/** Each duration that these cases have, the longest first, with the cases that last at least as long. */
function byDuration(cases: readonly LoadCase[]): [brevity: number, lasting: LoadCase[]][] {
  const levels = [...new Set(cases.map(brevityOf))].sort((a, b) => a - b);
  return levels.map((level) => [level, cases.filter((one) => brevityOf(one) <= level)]);
}

function remark(cases: readonly LoadCase[], context: Context): void {
  if (cases.some(({ type }) => type === 'wind' || type === 'snow')) {
    context.assume(
      'ultimate-loads',
      'Wind and snow loads are read as ultimate values, and take no load factor.',
      'loads',
    );
  }
  if (cases.some(({ type, duration }) => type === 'snow' && duration === undefined)) {
    context.assume(
      'alpine-snow',
      'Snow is taken to lie for 5 months, as in alpine regions. Its duration can be set under loadCases.',
      'loads',
    );
  }
}

/** The combinations of AS/NZS 1170.0 for strength, each with its duration from AS 1720.1 Table G1. */
export function strengthCombinations(cases: readonly LoadCase[], context: Context): Combination[] {
  remark(cases, context);
  const ofType = (wanted: LoadCase['type']): LoadCase[] => cases.filter(({ type }) => type === wanted);
  const [dead, imposed] = [ofType('dead'), cases.filter(isImposed)];
  const found: Combination[] = [];
  const add = (brevity: number, ...parts: Factored[][]): void =>
    void found.push({
      cases: parts.flat().filter(({ factor }) => factor.value > 0),
      duration: durations[brevity] as LoadDuration,
      clause,
    });

  for (const [brevity, lasting] of byDuration(dead))
    add(brevity, factored(lasting, loadFactor(1.35, 'permanent load alone')));

  const permanent = factored(dead, loadFactor(1.2, 'permanent load with others'));
  const full = loadFactor(1.5, 'imposed load');
  const sustained = imposed.map((loadCase) => ({
    loadCase,
    factor: term('gamma', about)`${full} * ${imposedShare(loadCase, 'long')}`,
  }));
  if (sustained.some(({ factor }) => factor.value > 0)) add(0, permanent, sustained);
  for (const [brevity, lasting] of byDuration(imposed)) {
    add(
      brevity,
      permanent,
      sustained.map((part) => (lasting.includes(part.loadCase) ? { ...part, factor: full } : part)),
    );
  }

  for (const type of ['snow', 'wind'] as const) {
    for (const [brevity, lasting] of byDuration(ofType(type))) {
      const leading = factored(lasting, loadFactor(1, `${type}, given at its ultimate value`));
      add(
        brevity,
        permanent,
        leading,
        imposed.map((loadCase) => ({ loadCase, factor: imposedShare(loadCase, 'combination') })),
      );
      if (type === 'wind')
        add(brevity, factored(dead, loadFactor(0.9, 'permanent load that holds against wind')), leading);
    }
  }
  return found;
}
