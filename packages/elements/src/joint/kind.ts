import { type Context, type ElementKind, type Evaluation, once, type Outcome } from '@timbercodes/profile';
import { besideCold } from '../fire/in-fire.js';
import { hasColdForces, jointInFire } from '../fire/joint.js';
import { warnIfImplausible } from '../member/index.js';
import { sharedForces } from '../member/kind.js';
import { connectionOf } from './connection.js';
import { faceDrawing, stackDrawing } from './drawing.js';
import { optionalData } from './fastener.js';
import { featuresOf } from './features.js';
import { type Joint, jointField } from './joint.js';
import { foldedAngle } from './layers.js';
import { memberShear } from './member-shear.js';
import { modeTable, withModes } from './modes.js';
import type { Connection } from './parts.js';
import { planOf, warnIfCramped } from './plan.js';
import { type JointResistance, type JointRules, joints, type JointVerdict } from './rules.js';
import { distanceRows, distanceTable, spacingCheck } from './spacing.js';
import { stiffnessOf, stiffnessTable } from './stiffness.js';

/** What holds under every code. */
function remark(element: Joint, joint: Connection, { reads }: JointRules, context: Context): void {
  const unread = optionalData(element.fastener).filter((name) => !reads.includes(name));
  if (unread.length > 0)
    context.assume(
      'fastener-data-unused',
      `${context.profile.id} makes no use of the fastener's ${unread.join(', ')}.`,
      'fastener',
    );
  const plate = joint.layers.find(({ substance }) => substance === 'steel');
  if (plate)
    context.warn(
      'steel-not-checked',
      "Check the steel plates, and the fasteners' shear and bearing on them, to a steel code.",
      plate.path,
    );
  if ((element.forces.axial ?? 0) < 0)
    context.skip(
      'compression',
      'Fasteners that are pushed in are not covered. Check the bearing of the members on each other.',
      'forces.axial',
    );
  for (const { t, path } of joint.layers) warnIfImplausible(t.value, [0.4, 2000], 'mm', `${path}.t`, context);
  warnIfImplausible(element.fastener.fu, [200, 2500], 'MPa', 'fastener.fu', context);
  warnIfImplausible(element.fastener.fyb, [150, 2500], 'MPa', 'fastener.fyb', context);
}

function strengthChecks(joint: Connection, resistance: JointResistance, context: Context): Map<string, JointVerdict> {
  const verdicts = new Map<string, JointVerdict>();
  const attempt = (id: string, check: () => JointVerdict | undefined): JointVerdict | undefined => {
    const verdict = context.attempt(id, check);
    if (verdict) verdicts.set(id, verdict);
    return verdict;
  };
  const { lateral: force, axial } = joint.forces;
  const lateral = force && attempt('lateral', () => resistance.lateral(force));
  const withdrawal = axial && attempt('withdrawal', () => resistance.withdrawal(axial));
  if (lateral && withdrawal) attempt('combined', () => resistance.combined(lateral, withdrawal));
  if (force) {
    attempt('shear', () => memberShear(joint, resistance, context));
    attempt('block-shear', () => resistance.blockShear?.(force));
  }
  const crossing = force ?? joint.forces.shear;
  if (crossing) attempt('splitting', () => resistance.splitting?.(crossing));
  return verdicts;
}

function evaluate(element: Joint, context: Context): Evaluation {
  const joint = connectionOf(element);
  const rules = context.rules(joints);
  const lacking = featuresOf(joint).filter(({ feature }) => !rules.features.includes(feature));
  for (const { feature, words, path } of lacking)
    context.skip(feature, `${context.profile.id} has no rules for ${words} here, so the joint is not checked.`, path);
  if (lacking.length > 0) return { checks: [] };

  const resistance = rules.design(joint, context);
  remark(element, joint, rules, context);
  const verdicts = hasColdForces(element.fire) ? [...strengthChecks(joint, resistance, context)] : [];
  const checks: Outcome[] = verdicts.map(([id, verdict]) => withModes(id, verdict));
  const { requirements = [], clause = '' } = context.attempt('spacing', () => resistance.distances()) ?? {};
  const spacing = spacingCheck(requirements, clause, context);
  // Distances alone do not make a joint pass.
  if (checks.length === 0 && !joint.forces.lateral && !joint.forces.axial)
    context.skip('no-forces', 'The joint has no force to check.', 'forces');
  if (spacing) checks.push(spacing);

  const plan = once(() => planOf(joint, rules, requirements));
  if (joint.layers.some(({ h }) => h)) warnIfCramped(joint, plan(), context);
  const slip = context.attempt('slip', () => resistance.slip?.());
  const stiffness = slip && stiffnessOf(joint, slip);
  const cold: Evaluation = {
    checks,
    details: () => ({ distances: distanceRows(requirements), ...(stiffness && { stiffness }) }),
    exhibits: () => [
      faceDrawing(joint, plan()),
      stackDrawing(joint),
      ...verdicts.flatMap(([id, verdict]) => [...modeTable(id, verdict), ...(verdict.tables ?? [])]),
      ...(requirements.length > 0 ? [distanceTable(requirements)] : []),
      ...(stiffness ? [stiffnessTable(stiffness)] : []),
    ],
  };
  return element.fire ? besideCold(cold, jointInFire(joint, resistance, element.fire, stiffness?.Ku, context)) : cold;
}

function ambiguous({ layers, layout }: Joint): { path: string; message: string }[] {
  const angles = layers.flatMap(({ angle, material }) =>
    typeof material === 'string' && /^steel$/i.test(material) ? [] : [foldedAngle(angle ?? 0)],
  );
  const acrossAll = Math.min(...angles) > Math.PI / 4 && (layout?.rows ?? 1) * (layout?.perRow ?? 1) > 1;
  const rows = {
    path: 'layout',
    message:
      'All the timber is loaded across its grain, where some codes take a row along the grain and others along the load. Give a layout for each code.',
  };
  return [sharedForces('forces'), ...(acrossAll ? [rows] : [])];
}

export const joint: ElementKind<Joint> = {
  type: 'joint',
  description: 'Nails, staples, screws, bolts, dowels or connectors under known design forces',
  fields: jointField,
  byCode: ['fastener', 'layout'],
  ambiguous,
  evaluate,
};
