import { constant, sum, type Term, term } from '@timbercodes/calc';
import { demandOf, type Effect, effects, type Peak, type Sense, type Share } from '../loads/peak.js';
import type { Factored } from '../loads/rules.js';
import type { Action } from './actions.js';
import type { Segment } from './layout.js';
import type { Response } from './response.js';
import type { ShearRelief } from './rules.js';
import type { Stiffness } from './stiffness.js';

const lineLoad = { unit: 'N/mm', label: 'line load' };
const inNmm = { unit: 'N*mm', label: 'unfactored moment at midspan' };
const inN = { unit: 'N', label: 'unfactored, at the support' };
const inMm = { unit: 'mm', label: 'elastic deflection at midspan' };

/** A level simple span under uniform loads over its whole length, by the formulas that a checker knows by heart. */
export function closedForm(
  span: Segment,
  actions: readonly Action[],
  { E, I, shear }: Stiffness,
  reliefs: readonly (ShearRelief | undefined)[],
): Response {
  const L = span.length;

  /** Whether a load is present in the pattern that is worst for this sense. */
  function counts({ loadCase, source }: Action, sense: Sense): boolean {
    if (!loadCase.patterned) return true;
    let total = 0;
    for (const other of actions)
      if (other.loadCase.name === loadCase.name && other.source === source) total += other.size.value;
    return total * sense > 0;
  }
  const [down, up] = [actions.filter((action) => counts(action, 1)), actions.filter((action) => counts(action, -1))];

  function peak(
    effect: Effect,
    cases: readonly Factored[],
    sense: Sense,
    x: number,
    perLoad: number,
    of: (symbol: string, q: Term) => Term,
  ): Peak {
    const present = sense > 0 ? down : up;
    let total = 0;
    for (const { loadCase, factor } of cases) {
      for (const action of present)
        if (action.loadCase.name === loadCase.name) total += factor.value * action.size.value;
    }
    function shares(): Share[] {
      const found: Share[] = [];
      for (const { loadCase, factor } of cases) {
        const { name } = loadCase;
        const sizes = present.filter((action) => action.loadCase.name === name).map(({ size }) => size);
        const q = sizes.length > 1 ? sum(`q_${name}`, sizes, lineLoad) : sizes[0]?.named(`q_${name}`);
        if (q) found.push({ name, factor, effect: of(`${effect.letter}_${name}`, q) });
      }
      return found;
    }
    return { size: sense * total * perLoad, x, demand: () => demandOf(effect, sense * total > 0 ? shares() : []) };
  }

  const length = L.value;
  const middle = length / 2;
  const sag =
    (5 * length ** 4) / (384 * E.value * I.value) + (shear ? length ** 2 / (8 * shear.G.value * shear.area.value) : 0);
  const momentOf = (symbol: string, q: Term): Term => term(symbol, inNmm)`${q} * ${L}^2 / 8`;
  const halfOf = (symbol: string, q: Term): Term => term(symbol, inN)`${q} * ${L} / 2`;
  const sagOf = (symbol: string, q: Term): Term =>
    shear
      ? term(symbol, inMm)`5 * ${q} * ${L}^4 / (384 * ${E} * ${I}) + ${q} * ${L}^2 / (8 * ${shear.G} * ${shear.area})`
      : term(symbol, inMm)`5 * ${q} * ${L}^4 / (384 * ${E} * ${I})`;

  return {
    moment: (cases, _, sense) => peak(effects.moment, cases, sense, middle, length ** 2 / 8, momentOf),
    deflection: (cases, _, sense) => peak(effects.deflection, cases, sense, middle, sag, sagOf),
    reaction: (cases, { x }, sense) => peak(effects.reaction, cases, sense, x, middle, halfOf),
    shear(cases, { support }, sense, relieved) {
      const relief = relieved ? reliefs[support.index] : undefined;
      if (!relief?.distributed) return peak(effects.shear, cases, sense, support.x, middle, halfOf);
      const { distributed, clause, unverified } = relief;
      return peak(effects.shear, cases, sense, support.x, Math.max(0, middle - distributed), (symbol, q) => {
        const near = constant('x_V', distributed, 'load nearer to the support than this is left out', {
          unit: 'mm',
          clause,
          unverified,
        });
        return term(symbol, inN)`${q} * max(0, ${L} / 2 - ${near})`;
      });
    },
  };
}
