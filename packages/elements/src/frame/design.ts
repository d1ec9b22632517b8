import { term } from '@timbercodes/calc';
import type { Context, Outcome } from '@timbercodes/profile';
import { type NamedCombination, strengthCombinations } from '../loads/combinations.js';
import { type Deflection, deflectionCheck } from '../loads/deflection.js';
import { warnOfGuessedWeight } from '../loads/self-weight.js';
import { warnOfUplift } from '../loads/support-report.js';
import { members, type Piece, type Resistance, type State } from '../member/index.js';
import { atMember, type Bar, hasSprings, onSprings, solverOf } from './bars.js';
import { bucklingFactorOf, chordLengths, lengthOf, type Sway, swayOf } from './buckling-length.js';
import { frameDeflections } from './deflection.js';
import { asSimpleTruss, elastic, type Forces, forcesOf } from './forces.js';
import type { Model } from './model.js';
import { outlineOf } from './outline.js';
import { remarkOnDesign } from './remarks.js';
import { frames } from './rules.js';
import { barChecks } from './strength.js';
import { bearingChecks, reactionAt, supportsOf } from './supports.js';

/** A frame under a code's combinations. */
export interface Design {
  readonly combinations: readonly NamedCombination[];
  readonly forces: Forces;
  /** The factor on the axial forces at the joints. */
  readonly jointFactor: number;
  readonly sway?: Sway;
  readonly checks: readonly Outcome[];
  readonly deflections: readonly Deflection[];
}

/** Below this buckling factor, sway adds more than a quarter to the first-order moments. */
const sensitive = 5;

/** A sway frame's least buckling factor. It is a check only where the frame buckles; else the members answer for it. */
function swayChecks(sway: Sway, combinations: readonly NamedCombination[], context: Context): Outcome[] {
  const factorOf = (one: NamedCombination): number => sway.factor(one) ?? Infinity;
  const combination = combinations.reduce((a, b) => (factorOf(b) < factorOf(a) ? b : a));
  const factor = factorOf(combination);
  if (factor < Infinity) {
    const message =
      'The frame is not held by triangles on rigid supports, so buckling lengths in its plane come from its elastic buckling under each combination. A member counts there with at least a quarter of the highest compressive stress.';
    context.assume('sway-lengths', message, 'length.y');
  }
  if (factor >= sensitive) return [];
  if (factor > 1) {
    const message = `The frame buckles at ${factor.toFixed(1)} times ${combination.name}, so second-order effects are large. The forces here are of first order: stiffen the frame, or confirm them by a second-order analysis.`;
    context.warn('second-order', message, 'members');
    return [];
  }
  const utilisation = term('eta', { label: 'utilisation' })`1 / ${bucklingFactorOf(factor, combination)}`;
  const reason = 'The frame buckles in its plane before it carries the design loads.';
  return [{ id: 'stability', utilisation, clause: 'elastic buckling', combination: combination.name, reason }];
}

const loadedAtNodes = ({ actions, bars, triangulated }: Model): boolean =>
  triangulated && bars.length > 2 && actions.every(({ load, path }) => 'node' in load || path === 'selfWeight');

export function designOf(model: Model, context: Context): Design {
  const { nodes, bars, triangulated, actions } = model;
  const rules = context.covers(frames) ? context.rules(frames) : undefined;
  const combinations = strengthCombinations(model.frame, model.cases, context);
  const simplified = rules?.simplified(() => outlineOf(nodes, bars, triangulated), context);

  let { solver } = model;
  if (rules && !simplified && bars.some(hasSprings)) {
    const share = rules.ultimateStiffness.value;
    const reduced = ([from, to]: readonly [number, number]): [number, number] => [from * share, to * share];
    solver = solverOf(nodes, bars, ({ ends, slip }) => ({ ends: reduced(ends), slip: reduced(slip) }));
    const message = `For strength the joints have ${share.toFixed(2)} of their stiffness (${rules.ultimateStiffness.about.clause}).`;
    context.assume('ultimate-stiffness', message, 'slip');
  }
  const forces = forcesOf(model.parts, simplified ? asSimpleTruss(nodes, bars, simplified) : elastic(solver));
  const sprung = onSprings(nodes);
  const sway = !triangulated || sprung ? swayOf(solver, bars, actions, sprung) : undefined;
  const inPlaneLength = sway?.length ?? (simplified ? chordLengths(bars, simplified) : lengthOf);

  const designs = new Map<Piece, (state: State) => Resistance>();
  function resist({ piece }: Bar): (state: State) => Resistance {
    if (!designs.has(piece)) designs.set(piece, context.rules(members).design(piece, context));
    return designs.get(piece) as (state: State) => Resistance;
  }
  const checking = { combinations, inPlaneLength, increase: simplified?.axialIncrease };
  let checks = bars.flatMap((bar, index) => {
    if (index % 100 === 99) context.progress('members of the frame', index / bars.length);
    if (bar.abstract) return [];
    const check = (): Outcome[] => barChecks(bar, forces.of(bar), resist(bar), checking, context);
    return atMember(bar, () => context.attempt('members', check)) ?? [];
  });
  let jointFactor = simplified?.axialIncrease.value ?? 1;
  if (rules && loadedAtNodes(model)) {
    checks = checks.map((one) => rules.loadedAtNodes(one, simplified !== undefined));
    if (simplified) {
      jointFactor /= simplified.jointShare;
      const message = `Under loads at the nodes a joint may use ${simplified.jointShare} of its strength, so the axial forces given for the joints are divided by that.`;
      context.assume('joint-share', message, 'options');
    }
  }

  const real = { ...model, bars: bars.filter(({ abstract }) => !abstract) };
  checks.push(...bearingChecks(real, forces, combinations, resist, context));
  if (sway) checks.push(...swayChecks(sway, combinations, context));
  const deflections = context.attempt('deflection', () => frameDeflections(model, context)) ?? [];
  const deflection = deflectionCheck(deflections);
  if (deflection) checks.push(deflection);

  remarkOnDesign(model, context);
  const lifting = supportsOf(model).filter((node) =>
    warnOfUplift(node.id, combinations, reactionAt(forces, node), context),
  );
  if (lifting.length > 0 && model.guessedWeight) warnOfGuessedWeight(context);
  return { combinations, forces, jointFactor, sway, checks, deflections };
}
