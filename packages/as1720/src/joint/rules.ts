import { type JointRules, joints } from '@timbercodes/elements/joint';
import { cover, type Coverage } from '@timbercodes/profile';
import { timberOptions } from '../timber-options.js';
import { boltsLateral } from './bolts.js';
import { designOf } from './design.js';
import { distancesOf } from './distances.js';
import { nailsLateral, nailsWithdrawal } from './nails.js';
import { jointOptions } from './options.js';
import { splitting } from './splitting.js';
import { boltsInTension, coachScrewsWithdrawal } from './tension.js';

const lateral = { nail: nailsLateral, screw: nailsLateral, bolt: boltsLateral, 'lag-screw': boltsLateral };
const axial = {
  nail: nailsWithdrawal,
  screw: nailsWithdrawal,
  bolt: boltsInTension,
  'lag-screw': coachScrewsWithdrawal,
};

const rules: JointRules = {
  features: ['moment', 'free-layout'],
  reads: ['thread', 'ftens'],
  design(joint, context) {
    const design = designOf(joint, context);
    return {
      lateral: (force) => lateral[design.kind](design, force),
      withdrawal: (force) => axial[design.kind](design, force),
      combined() {
        context.assume(
          'no-interaction',
          'The lateral and the axial force are checked each by itself: AS 1720.1 has no interaction.',
          'forces',
        );
        return undefined;
      },
      distances: () => distancesOf(design),
      blockShear() {
        context.assume(
          'no-block-shear',
          'AS 1720.1 has no rule for block shear. Check the net section of each member.',
        );
        return undefined;
      },
      splitting: (force) => splitting(design, force),
    };
  },
};

/** Nails, screws, bolts and coach screws by joint group: AS 1720.1 Section 4. */
export function jointRules(): Coverage {
  const factors = ['phi', 'k1', 'k4', 'k6', 'k7', 'k13', 'k14', 'k16', 'k17'];
  return cover(joints, rules, { options: [timberOptions, jointOptions], factors });
}
