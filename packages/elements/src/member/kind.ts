import type { Term } from '@timbercodes/calc';
import { type Context, type ElementKind, type Evaluation, oneSection } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { besideCold } from '../fire/in-fire.js';
import { memberInFire, passOverBearing } from '../fire/member.js';
import { bearingCheck } from './bearing.js';
import { memberChecks } from './checks.js';
import { sectionDrawing } from './drawing.js';
import { type Member, memberField } from './member.js';
import { notchOf, pieceOf } from './piece.js';
import { probeWord } from './probe.js';
import { members } from './rules.js';
import { demandsOf, remarkOnBracing, stateOf } from './state.js';
import { torsionChecks } from './torsion.js';

function evaluate(element: Member, context: Context): Evaluation {
  const { forces = {}, fire } = element;
  if ((forces.N ?? forces.My ?? forces.Mz ?? forces.V ?? forces.T ?? element.bearing) === undefined) {
    throw new InputError(
      'forces',
      'is missing. Give design forces, such as { N: -120 kN, My: 18 kN*m }, or a bearing.',
    );
  }
  const piece = pieceOf(element, context);
  const notch = element.notch && notchOf(element.notch, piece, context);
  const demands = demandsOf(forces);
  remarkOnBracing(element, demands, context);
  if (demands.tension && (element.length?.y ?? element.length?.z) !== undefined)
    context.assume('in-tension', 'N is above zero, so it is tension. Write a compression below zero.', 'forces.N');
  const state = stateOf(element);
  const hot = fire && memberInFire({ piece, state, demands, notch }, fire, context);
  if (hot && forces.T) context.skip('torsion-in-fire', 'Torsion is not checked in fire.', 'forces.T');
  if (hot && fire.loadRatio === undefined) {
    if (element.bearing) passOverBearing(hot, context);
    return hot;
  }
  const resistance = context.rules(members).design(piece, context)(state);
  const checks = memberChecks(resistance, demands, context, notch);
  if (forces.T || (forces.T === 0 && checks.length === 0)) {
    if (notch) context.skip('notch-torsion', 'Torsion is not checked at the notch.', 'notch');
    const shear = demands.V && context.attempt('shear', () => resistance.shear(demands.V as Term));
    checks.push(...torsionChecks(forces.T, { piece, state }, shear, context));
  }
  const bearing = element.bearing && bearingCheck(element.bearing, piece, state, resistance, context);
  if (bearing) checks.push(bearing);
  const cold = { checks, exhibits: () => [sectionDrawing(piece)] };
  return hot ? besideCold(cold, hot) : cold;
}

/** The warning of `compare` where one `length.lateral` serves several codes. */
export const sharedLateralLength: { readonly path: string; readonly message: string } = {
  path: 'length.lateral',
  message:
    'One length.lateral serves several codes, but each means another effective length by it. Give lateralRestraint, or a length for each code.',
};

/** The warning of `compare` where one set of design forces serves several codes. */
export const sharedForces = (path: string): typeof sharedLateralLength => ({
  path,
  message:
    'One set of design forces serves several codes, but each factors loads in its own way, and allowable-stress codes not at all. Give the forces for each code.',
});

export const member: ElementKind<Member> = {
  type: 'member',
  description: 'A straight member whose design forces are known',
  fields: memberField,
  byCode: ['force'],
  ambiguous: ({ forces, length, bearing }) => [
    ...(forces ? [sharedForces('forces')] : []),
    ...(bearing ? [sharedForces('bearing.force')] : []),
    ...(length?.lateral === undefined ? [] : [sharedLateralLength]),
  ],
  evaluate,
  sections: oneSection,
  probe: probeWord,
};
