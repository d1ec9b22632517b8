import { constant, type Term, term } from '@timbercodes/calc';
import { splittingByShear } from '@timbercodes/connections';
import { type JointVerdict, memberThickness, splittingForce } from '@timbercodes/elements/joint';
import { ratio, worst } from '@timbercodes/profile';
import { durationFactor } from '../factors/duration.js';
import { speciesStrength } from '../species.js';
import { capacityFactorFor, capacityRowOf, climateFactors } from '../timber.js';
import { type Design, durationOf } from './design.js';
import type { GroupedLayer } from './groups.js';

const clause = 'AS 1720.1 4.4.7';

/** The shear beside a joint on the depth that it engages, with the member's own phi and k1. */
function splittingOf({ joint, context }: Design, layer: GroupedLayer, force: Term): JointVerdict | undefined {
  const { timber, he, path } = layer;
  if (!he) {
    context.warn(
      'splitting-not-checked',
      `Layer ${layer.index + 1} is loaded across its grain, and may split. Give its he, from the loaded edge to the farthest fastener.`,
      `${path}.he`,
    );
    return undefined;
  }
  const fsj = speciesStrength(timber, 'fsj', context);
  context.warn(
    'unverified-splitting',
    `The rule for splitting is unverified. Check it against ${clause}.`,
    `${path}.he`,
  );
  const phi = capacityFactorFor(capacityRowOf(timber.material), context);
  const k1 = context.factor('k1', durationFactor(durationOf(joint)));
  // Seasoned strengths would overrate green timber.
  const emc = joint.green ? constant('EMC', 25, 'green timber') : timber.emc;
  const { k4Along, k6 } = climateFactors({ ...timber, emc }, layer.t.value, context);
  const engaged = splittingByShear(fsj, memberThickness(joint, layer), he);
  const capacity = term('V_d_sj', {
    unit: 'N',
    label: 'design capacity against splitting',
    unverified: true,
  })`${phi} * ${k1} * ${k4Along} * ${k6} * ${engaged}`;
  return { ...ratio(splittingForce(joint, layer, force), capacity, clause), location: `layer ${layer.index + 1}` };
}

export function splitting(design: Design, force: Term): JointVerdict | undefined {
  const { joint, kind, layers, context } = design;
  const across = layers.filter(({ angle }) => angle.value > 1e-9);
  if (across.length === 0 || (joint.forces.moment && kind === 'bolt')) return undefined;
  if (kind === 'bolt' || kind === 'lag-screw') return worst(across.map((layer) => splittingOf(design, layer, force)));
  context.assume(
    'no-splitting-rule',
    'Splitting by the force across the grain is not checked: the rule is for bolts and coach screws.',
    'layers',
  );
  return undefined;
}
