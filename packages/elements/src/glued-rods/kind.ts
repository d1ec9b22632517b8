import { term } from '@timbercodes/calc';
import type { Context, Drawing, ElementKind, Evaluation, Point } from '@timbercodes/profile';
import { modeTable, withModes } from '../joint/modes.js';
import type { JointVerdict } from '../joint/rules.js';
import { distanceRows, distanceTable, spacingCheck } from '../joint/spacing.js';
import { rectangleMark } from '../member/drawing.js';
import { sharedForces } from '../member/kind.js';
import { type GluedRods, gluedRodsField } from './glued-rods.js';
import { rodGroupOf } from './group.js';
import { type RodGroup, rodsGluedIn } from './rules.js';

/** One rod, entering at the end of the member or, at an angle, through its top. */
function rodDrawing({ piece: { h }, la, d, angle, count }: RodGroup): Drawing {
  const [c, s] = [Math.cos(angle.value), Math.sin(angle.value)];
  const [x, y] = angle.value > 0 ? [h.value / 2, h.value] : [0, h.value / 2];
  const at = (along: number, aside = 0): Point => [x + along * c + aside * s, y - along * s + aside * c];
  const [r, free] = [d.value / 2, -3 * d.value];
  return {
    type: 'drawing',
    title: count.value > 1 ? `Glued-in rod, one of ${count.value}` : 'Glued-in rod',
    marks: [
      rectangleMark(0, 0, x + la.value * c + h.value / 2, h.value, 'timber'),
      { type: 'polygon', look: 'steel', points: [at(free, -r), at(la.value, -r), at(la.value, r), at(free, r)] },
      { type: 'dimension', name: 'la', from: at(0, -r), to: at(la.value, -r), level: 1 },
    ],
  };
}

function evaluate(element: GluedRods, context: Context): Evaluation {
  const rules = context.rules(rodsGluedIn);
  const rods = rodGroupOf(element, context);
  const resistance = rules.design(rods, context);
  const { axial: signed, lateral: across } = rods.forces;
  const axial = signed && signed.value < 0 ? term('F_c_Ed', { unit: 'N', role: 'loads' })`abs(${signed})` : signed;
  const pulled = signed === axial ? axial : undefined;

  const withdrawal = axial && context.attempt('withdrawal', () => resistance.withdrawal(axial));
  const lateral = across && context.attempt('lateral', () => resistance.lateral(across));
  const verdicts = Object.entries<JointVerdict | undefined>({
    withdrawal,
    lateral,
    combined: lateral && withdrawal && resistance.combined(lateral, withdrawal),
    tension: pulled && context.attempt('tension', () => resistance.tension(pulled)),
    splitting: pulled && context.attempt('splitting', () => resistance.splitting(pulled)),
  }).flatMap(([id, verdict]) => (verdict ? [[id, verdict] as const] : []));
  if (rods.forces.shear && !verdicts.some(([id]) => id === 'splitting'))
    context.assume(
      'shear-unused',
      'forces.shear is not used: it serves only the splitting by rods that pull across the grain and end within the depth.',
      'forces.shear',
    );
  const { requirements, clause } = resistance.distances();
  const spacing = spacingCheck(requirements, clause, context);
  const slip = resistance.slip();
  return {
    checks: [...verdicts.map(([id, verdict]) => withModes(id, verdict)), ...(spacing ? [spacing] : [])],
    details: () => ({ distances: distanceRows(requirements), ...(slip && { stiffness: { Kser: slip.value } }) }),
    exhibits: () => [
      rodDrawing(rods),
      ...verdicts.flatMap(([id, verdict]) => modeTable(id, verdict)),
      distanceTable(requirements),
    ],
  };
}

export const gluedRods: ElementKind<GluedRods> = {
  type: 'glued-rods',
  description: 'Steel rods glued into a member, under known design forces',
  fields: gluedRodsField,
  ambiguous: () => [sharedForces('forces')],
  evaluate,
};
