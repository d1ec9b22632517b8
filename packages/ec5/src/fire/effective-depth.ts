import { asTerm, constant, type Term, term, type Value } from '@timbercodes/calc';
import type { Cladding, Penetration } from '@timbercodes/elements/fire';
import { charDepth, type CharringPhases } from '@timbercodes/fire';
import { fireClause } from './citation.js';
import { type CladdingTimes, protectedPhases } from './phases.js';

export const grown = {
  label: 'share of the zero-strength layer',
  clause: 'EN 1995-1-2 Table 4.1',
} as const;

/** The char and the 7 mm beneath it, of which the share `k0` has grown. */
export function withZeroStrengthLayer(char: Term, k0: Term): Penetration {
  const d0 = constant('d_0', 7, fireClause('4.2.2'), { unit: 'mm', label: 'zero-strength layer' });
  const about = { unit: 'mm', label: 'effective char depth', clause: fireClause('4.2.2 (4.1)') };
  return { char, lost: term('d_ef', about)`${char} + ${k0} * ${d0}` };
}

/** The char depth under its clause. */
export function charredTo(time: Term, rate: Term, phases?: CharringPhases): Term {
  return charDepth(time, rate, phases).cite(fireClause(phases ? '3.4.3.2' : '3.4.2'));
}

/** One face by the reduced cross-section method. */
export function reducedFace(time: Term, rate: Term, phases?: CharringPhases & CladdingTimes): Penetration {
  const period =
    phases && phases.start.value > 20
      ? phases.start
      : constant('t_d_0', 20, fireClause('Table 4.1'), {
          unit: 'min',
          label: 'time in which the zero-strength layer grows',
        });
  return withZeroStrengthLayer(charredTo(time, rate, phases), term('k_0', grown)`min(1, ${time} / ${period})`);
}

/** d_ef in mm of one face after `time` minutes at `rate` mm/min, bare or clad (EN 1995-1-2 3.4.3 and 4.2.2). */
export function effectiveCharDepth(time: Value, rate: Value, cladding?: Cladding): Term {
  const beta = asTerm(rate, 'beta', 'mm/min');
  const phases = cladding && protectedPhases({ ...cladding, path: 'cladding' }, beta);
  return reducedFace(asTerm(time, 't', 'min'), beta, phases).lost;
}
