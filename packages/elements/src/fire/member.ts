import type { Context, Evaluation } from '@timbercodes/profile';
import { type Demands, memberChecks } from '../member/checks.js';
import type { Notch, Piece, State } from '../member/rules.js';
import type { Fire } from './fire.js';
import { inFire } from './in-fire.js';
import { forceInFire } from './load-ratio.js';

/** A member under known forces in a fire. */
export function memberInFire(
  { piece, state, demands, notch }: { piece: Piece; state: State; demands: Demands; notch: Notch | undefined },
  fire: Fire,
  context: Context,
): Evaluation {
  const acting: Demands = Object.fromEntries(
    Object.entries(demands).map(([name, force]) => [name, force && forceInFire(force, fire.loadRatio)]),
  );
  return inFire(piece, fire, context, (resist, quiet) => memberChecks(resist(state), acting, quiet, notch));
}
