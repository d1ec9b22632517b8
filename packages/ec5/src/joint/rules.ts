import { type Connection, type JointResistance, joints, type Layer } from '@timbercodes/elements/joint';
import { type Context, cover, type Coverage, NotChecked, once } from '@timbercodes/profile';
import { annexOptions } from '../annex-options.js';
import type { Variant } from '../variant.js';
import { combinedVerdict, knownAxialCapacity, ofWholeGroup, withdrawalVerdict } from './axial.js';
import { blockShearVerdict } from './block-shear.js';
import { clause } from './clauses.js';
import { refuseMisusedConnector } from './connectors.js';
import { type Design, designOf } from './design.js';
import { inclinedCombined, inclinedLateral, inclinedWithdrawal } from './inclined.js';
import { lateralCapacity, lateralVerdict } from './lateral.js';
import { groupForces, momentVerdict, shearInGroup } from './moment.js';
import { jointOptions } from './options.js';
import { requirementsOf } from './requirements.js';
import { remarkOnDetailing, withinScope } from './scope.js';
import { slipModuli } from './slip.js';
import { splittingVerdict } from './splitting.js';

const distanceClauses = { nail: '8.3.1.2', staple: '8.4', bolt: '8.5.1.1', dowel: '8.6' };

/** Whether one characteristic value stands for the whole joint. */
function refuseUnlessPlain({ joint: { forces, fastener, endGrain }, breach }: Design): void {
  if (breach) throw new NotChecked(breach.reason, 'predrilled');
  if (forces.moment ?? fastener.inclination ?? endGrain)
    throw new NotChecked(
      'No single characteristic capacity is given under a moment, for inclined screws, or in end grain.',
    );
}

function resistanceOf(joint: Connection, annex: Variant, context: Context): JointResistance {
  const design = designOf(joint, annex, context);
  const {
    fastener: { inclination },
    forces,
    connector,
  } = joint;
  if (connector) refuseMisusedConnector(design, connector);
  remarkOnDetailing(design);
  const distributed = once(() => groupForces(design));
  const shearWithin = forces.moment && ((layer: Layer) => shearInGroup(design, layer, distributed()));
  return {
    lateral: (force) =>
      withinScope(design, () => {
        if (inclination) return inclinedLateral(design, inclination, force);
        return forces.moment ? momentVerdict(design, distributed()) : lateralVerdict(design, force);
      }),
    withdrawal: (force) =>
      withinScope(design, () =>
        inclination ? inclinedWithdrawal(design, inclination, force) : withdrawalVerdict(design, force),
      ),
    combined: (lateral, withdrawal) =>
      inclination && forces.lateral && forces.axial
        ? inclinedCombined(design, inclination, forces.lateral, forces.axial)
        : combinedVerdict(design, lateral, withdrawal),
    distances: () => ({
      clause: clause(connector ? '8.9, 8.10' : distanceClauses[design.family]),
      requirements: requirementsOf(design),
    }),
    blockShear: (force) => blockShearVerdict(design, force),
    splitting: (force) => splittingVerdict(design, force, shearWithin),
    shearWithin,
    slip: () => slipModuli(design),
    characteristicLateral() {
      refuseUnlessPlain(design);
      return lateralCapacity(design).characteristic;
    },
    characteristicWithdrawal() {
      refuseUnlessPlain(design);
      return ofWholeGroup(design, knownAxialCapacity(design).characteristic);
    },
  };
}

export function jointRules(annex: Variant): Coverage {
  return cover(
    joints,
    {
      features: ['panel', 'multiple-shear', 'inclined', 'connector', 'moment', 'free-layout', 'reversal'],
      reads: [
        'd1',
        'dEffective',
        'fu',
        'thread',
        'threadHead',
        'head',
        'washer',
        'crownAngle',
        'My',
        'fax',
        'fhead',
        'densityRef',
        'ftens',
        'Fax',
        'Fbuckling',
      ],
      rowsAlong: 'grain',
      design: (joint, context) => resistanceOf(joint, annex, context),
    },
    { options: [annexOptions, jointOptions], factors: ['kmod', 'gammaM', 'gammaM2', 'mu'] },
  );
}
