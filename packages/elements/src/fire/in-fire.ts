import type { Term } from '@timbercodes/calc';
import { type Context, type Evaluation, NotChecked, once, type Outcome, type Verdict } from '@timbercodes/profile';
import { distinctCombinations, type NamedCombination } from '../loads/combinations.js';
import { combinationTable } from '../loads/exhibits.js';
import { type ActingCase, compatibleSets } from '../loads/load-cases.js';
import type { Piece, Resistance, State } from '../member/rules.js';
import { Endurance, fireTime, warnIfUnverified } from './endurance.js';
import { charPlot, residualDrawing } from './exhibits.js';
import { exposureOf } from './exposure.js';
import type { Fire } from './fire.js';
import { requireNetArea, residualNotch, residualPiece, sectionLeft } from './residual.js';
import { type Burning, type Charred, fires, UsedUp } from './rules.js';

/** An element's checks for strength, given the resistance of its piece. It is called for many times in the fire. */
type StrengthChecks = (resist: (state: State) => Resistance, context: Context) => readonly Outcome[];

/** The resistance of a burning piece at any time, in which a section that is used up fails. */
function resistanceOver(
  piece: Piece,
  burning: Burning,
  endurance: Endurance,
): (time: Term) => (state: State) => Resistance {
  const stages = new Map<number, { residual: Piece; resist: (state: State) => Resistance }>();
  function stageAt(time: Term): NonNullable<ReturnType<typeof stages.get>> {
    let stage = stages.get(time.value);
    if (!stage) {
      const charred = burning.at(time);
      const residual = residualPiece(piece, charred.faces);
      stages.set(time.value, (stage = { residual, resist: charred.design(residual) }));
    }
    return stage;
  }

  return (now) => (state) => {
    const current = once(() => stageAt(now).resist(state));
    const ask = (check: (resistance: Resistance, residual: Piece) => Verdict): Verdict =>
      endurance.verdict(now, burning.clause, (time) =>
        check(time === now ? current() : stageAt(time).resist(state), stageAt(time).residual),
      );
    const inTension: typeof ask = (check) =>
      ask((resistance, residual) => {
        requireNetArea(piece, residual);
        return check(resistance, residual);
      });
    return {
      tension: (N) => inTension((left) => left.tension(N)),
      compression: (N) => ask((left) => left.compression(N)),
      bending: (moments) => ask((left) => left.bending(moments)),
      tensionAndBending: (N, moments) => inTension((left) => left.tensionAndBending(N, moments)),
      compressionAndBending: (N, moments) => ask((left) => left.compressionAndBending(N, moments)),
      shear: (V, notch) => ask((left, residual) => left.shear(V, notch && residualNotch(notch, piece, residual))),
      bearing() {
        throw new NotChecked('Bearing is not checked in fire.', 'bearing');
      },
    };
  };
}

function remarkOn(
  piece: Piece,
  fire: Fire,
  charred: Charred | undefined,
  checks: readonly Outcome[],
  context: Context,
): void {
  if (fire.time > 120) context.warn('long-fire', 'Charring rates come from tests of up to about 120 min.', 'fire.time');
  if (piece.plies) context.assume('fire-plies', 'Each ply chars on its own, as the joints between them open.', 'plies');
  context.assume(
    'fire-bracing',
    'Supports and bracing last as long as the member. Where they do not, give the longer lengths.',
    'fire',
  );
  if (charred && !fire.assembly && Object.keys(charred.faces).length < 4) {
    context.assume('fire-shielded-faces', 'The faces that are not heated stay shielded for the whole time.', 'fire');
  }
  const lost = (face: keyof Charred['faces']): number => charred?.faces[face]?.lost.value ?? 0;
  const uneven = Math.abs(lost('top') - lost('bottom')) + Math.abs(lost('left') - lost('right')) > 0.01;
  if (uneven && checks.some(({ id }) => id === 'compression' || id === 'tension')) {
    context.assume(
      'fire-centroid',
      'Uneven charring moves the centroid. The axial force is taken to move with it; if it cannot, add its moment.',
      'fire',
    );
  }
  warnIfUnverified(checks, context);
}

/** The checks of a piece in a fire, each with its time to failure. A fire that the code does not cover is not checked. */
export function inFire(piece: Piece, fire: Fire, context: Context, checksOf: StrengthChecks): Evaluation {
  const evaluation = context.attempt('fire', (): Evaluation => {
    const endurance = new Endurance(fire.time, context);
    const burning = context.rules(fires).member(piece, exposureOf(fire, context), endurance.context);
    const charredAt = (minutes: number): Charred | undefined => {
      try {
        return burning.at(fireTime(minutes));
      } catch (error) {
        if (error instanceof UsedUp) return undefined;
        throw error;
      }
    };
    const charred = charredAt(fire.time);
    const resistanceAt = resistanceOver(piece, burning, endurance);
    const checks = endurance
      .checks((time) => checksOf(resistanceAt(time), endurance.context))
      .map((check) =>
        check.clause === burning.clause ? check : { ...check, clause: `${burning.clause}; ${check.clause}` },
      );
    remarkOn(piece, fire, charred, checks, context);

    const section = charred && sectionLeft(piece, charred.faces);
    const residual = section && section.consumed.value < 1 ? { b: section.b.value, h: section.h.value } : null;
    const depths = Object.entries(charred?.faces ?? {}).map(([face, { char, lost }]) => [
      face,
      { char: char.value, lost: lost.value },
    ]);
    return {
      checks,
      details: () => ({ fire: { time: fire.time, residual, depths: Object.fromEntries(depths) } }),
      exhibits: () => [
        ...residualDrawing(piece, fire.time, charred),
        charPlot(fire.time, (minutes) => endurance.tried(() => charredAt(minutes))?.faces),
        ...(burning.exhibits?.() ?? []),
      ],
    };
  });
  return evaluation ?? { checks: [] };
}

/** An evaluation with that of the fire beside it. */
export function besideCold<Cold extends Evaluation>(cold: Cold, hot: Evaluation): Cold {
  return {
    ...cold,
    checks: [...cold.checks, ...hot.checks],
    details: () => ({ ...cold.details?.(), ...hot.details?.() }),
    exhibits: () => [...(cold.exhibits?.() ?? []), ...(hot.exhibits?.() ?? [])],
  };
}

/** Adds to the cold evaluation of an element with unfactored loads its checks under the code's combinations for fire. */
export function withFire<Cold extends Evaluation>(
  cold: Cold,
  fire: Fire | undefined,
  { piece, cases }: { readonly piece: Piece; readonly cases: readonly ActingCase[] },
  context: Context,
  checksOf: (combinations: readonly NamedCombination[], ...rest: Parameters<StrengthChecks>) => readonly Outcome[],
): Cold {
  const combinations =
    fire &&
    context.attempt('fire', () =>
      distinctCombinations(compatibleSets(cases).flatMap((set) => context.rules(fires).combinations(set, context))),
    );
  if (!fire || !combinations) return cold;
  const absent = cases.filter((one) => !combinations.some((sum) => sum.cases.some(({ loadCase }) => loadCase === one)));
  if (absent.length > 0) {
    context.assume(
      'fire-absent-loads',
      `The code's combinations for fire leave out: ${absent.map(({ name }) => name).join(', ')}.`,
      'fire',
    );
  }
  if (combinations.length === 0) {
    context.skip('fire', 'No load acts in the fire. Give the dead load.', 'loads');
    return cold;
  }
  context.assume('fire-strength-only', 'Bearing, deflection and vibration are checked cold only.', 'fire');
  const hot = inFire(piece, fire, context, (...given) => checksOf(combinations, ...given));
  const listed = (): ReturnType<typeof combinationTable> => ({
    ...combinationTable(combinations, []),
    title: 'Load combinations in fire',
  });
  return besideCold(cold, { ...hot, exhibits: () => [listed(), ...(hot.exhibits?.() ?? [])] });
}
