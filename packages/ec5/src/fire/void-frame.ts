import { constant, type Term, term } from '@timbercodes/calc';
import type { Assembly, Protection } from '@timbercodes/elements/fire';
import type { Piece } from '@timbercodes/elements/member';
import { type Context, NotChecked } from '@timbercodes/profile';
import type { CharringRates } from './charring-rates.js';
import { fireClause } from './citation.js';
import { gypsumTime, slowing } from './cladding.js';
import { charredTo, grown, reducedFace, withZeroStrengthLayer } from './effective-depth.js';
import { edgeRate, liningTimes } from './frame-cladding.js';
import type { FireMethod } from './method.js';
import { type CladdingTimes, fallsOff, phasesBetween } from './phases.js';
import { unheated } from './reduced-section.js';

const clause = /* @__PURE__ */ fireClause('Annex D');

/** The minutes that are taken off 2.8 h_p: boards fall sooner from a ceiling with wide bays. */
function sagAllowance({ spacing }: Piece, assembly: Assembly, context: Context): number {
  if (assembly.kind === 'wall') return 11;
  if (!spacing) context.assume('fire-joist-spacing', 'The ceiling is supported at 400 to 600 mm.', 'spacing');
  else if (spacing.value > 600) throw new NotChecked(`${clause} covers ceilings supported at up to 600 mm.`, 'spacing');
  return spacing && spacing.value <= 400 ? 11 : 12;
}

/** k_0 of a face towards the cavity, which warms before the lining falls. */
function cavityShare(time: Term, { kind }: Protection, { start, failure }: CladdingTimes): Term {
  const step = term('k_0_side', { ...grown, clause: fireClause('4.2.2') });
  if (kind === 'gypsum-F' && start.value > 0) return step`min(1, ${time} / ${start})`;
  if (time.value < failure.value) return step`0.3 * ${time} / ${failure}`;
  const period = constant('t_rise', 15, fireClause('4.2.2'), {
    unit: 'min',
    label: 'time in which the layer grows once the lining falls',
  });
  return step`min(1, 0.3 + 0.7 * (${time} - ${failure}) / ${period})`;
}

/** A stud or joist in an empty cavity: its edge chars behind the lining, its sides once that falls (EN 1995-1-2 Annex D). */
export function voidFrame(
  piece: Piece,
  protection: Protection,
  assembly: Assembly,
  rates: CharringRates,
  context: Context,
): FireMethod {
  const times = liningTimes(protection, assembly, edgeRate(piece.b, rates.flat).named('beta_edge'), () =>
    gypsumTime(protection, sagAllowance(piece, assembly, context), clause).with(fallsOff, 't_f'),
  );
  const atEdge = phasesBetween(times, slowing(protection));
  const atSides = phasesBetween({ start: times.failure, failure: times.failure });
  return {
    clause,
    at(time) {
      const edge = reducedFace(time, rates.notional, atEdge);
      const char = charredTo(time, rates.notional, atSides).with({ unverified: true }, 'd_char_side');
      const side = {
        char,
        lost: withZeroStrengthLayer(char, cavityShare(time, protection, times)).lost.named('d_ef_side'),
      };
      return {
        faces: { bottom: edge, left: side, right: side, ...(assembly.bothSides && { top: edge }) },
        factors: unheated,
      };
    },
  };
}
