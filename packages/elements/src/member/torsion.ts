import { given, type Term, term } from '@timbercodes/calc';
import { torsionModulus } from '@timbercodes/members/torsion';
import type { Context, Outcome, Subject, Verdict } from '@timbercodes/profile';
import type { Piece, State } from './rules.js';

/** A section under torque. `modulus` is torque over the greatest shear stress. */
export interface TwistedSection {
  readonly piece: Piece;
  readonly state: State;
  readonly modulus: Term;
  readonly round?: boolean;
}

/** What a code supplies for torsion. */
export interface TorsionRules {
  torsion(T: Term, section: TwistedSection, context: Context): Verdict;
  /** From the utilisations in torsion and in shear. */
  withShear(torsion: Term, shear: Term, context: Context): Verdict;
}

export const torsion: Subject<TorsionRules> = { name: 'torsion' };

function modulusOf({ b, h, plies }: Piece, context: Context): Term {
  const one = torsionModulus(b, h);
  if (!plies) return one;
  context.assume('plies-twist-alone', 'The plies share the torque equally, and each twists alone.', 'plies');
  return term('W_tor_tot', { unit: 'mm3', label: 'torsion modulus of all plies' })`${plies} * ${one}`;
}

/** Torsion, and with a verdict on shear the two together. The section is the piece's rectangle unless it has a `modulus`. */
export function torsionChecks(
  torque: number,
  section: Omit<TwistedSection, 'modulus'> & { readonly modulus?: Term },
  shear: Verdict | undefined,
  context: Context,
): Outcome[] {
  const checks = context.attempt('torsion', (): Outcome[] => {
    const rules = context.rules(torsion);
    const T = given('T', Math.abs(torque), 'forces.T', { unit: 'N*mm', label: 'torque' });
    const modulus = section.modulus ?? modulusOf(section.piece, context);
    const alone = { id: 'torsion', ...rules.torsion(T, { ...section, modulus }, context) };
    if (!shear) return [alone];
    const both = rules.withShear(alone.utilisation.named('eta_tor'), shear.utilisation.named('eta_v'), context);
    return [alone, { id: 'shear-and-torsion', ...both }];
  });
  return checks ?? [];
}
