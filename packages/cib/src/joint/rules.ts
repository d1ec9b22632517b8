import { type Term, term } from '@timbercodes/calc';
import { splittingByShear } from '@timbercodes/connections';
import {
  type JointResistance,
  type JointRules,
  joints,
  type JointVerdict,
  memberThickness,
  splittingForce,
} from '@timbercodes/elements/joint';
import { materialValue } from '@timbercodes/elements/member';
import { cover, type Coverage, NotChecked, ratio, worst } from '@timbercodes/profile';
import { basisOptions } from '../basis-options.js';
import { designStrength } from '../strength.js';
import type { Variant } from '../variant.js';
import { boltsPerPlane, type PerPlane, screwsPerPlane } from './bolts.js';
import { clauseOf, type Design, designOf } from './design.js';
import { effectiveNumber } from './factors.js';
import { nailsPerPlane } from './nails.js';
import { jointOptions } from './options.js';
import { slipOf } from './slip.js';
import { withdrawal } from './withdrawal.js';

const families = {
  nail: 'nail',
  staple: 'nail',
  bolt: 'bolt',
  dowel: 'bolt',
  screw: 'screw',
  'lag-screw': 'screw',
} as const;
const sections = { nail: '8.5.2', bolt: '8.5.3', screw: '8.5.4' };

function lateral(design: Design, force: Term): JointVerdict {
  const { joint, kmod, gammaM, context } = design;
  const { rows, perRow } = joint.layout;
  const family = families[joint.fastener.kind];
  const { Fk, modes }: PerPlane =
    family === 'nail'
      ? { Fk: nailsPerPlane(design) }
      : family === 'bolt'
        ? boltsPerPlane(design)
        : screwsPerPlane(design);
  if (family === 'screw' && perRow.value > 4)
    context.assume('screws-in-a-row', 'A long row of screws is reduced as one of bolts is.', 'layout.perRow');
  const inRow = effectiveNumber(family === 'nail' ? family : 'bolt', perRow);
  const capacity = term('F_R', {
    unit: 'N',
    label: 'capacity of the joint',
  })`${kmod} / ${gammaM} * ${rows} * ${inRow} * ${joint.planes} * ${Fk}`;
  return { ...ratio(force, capacity, clauseOf(sections[family])), modes };
}

/** The shear beside the joint, on the depth that it engages. */
function splitting({ joint, layers, kmod, gammaM, context }: Design, force: Term): JointVerdict | undefined {
  const nailed = families[joint.fastener.kind] === 'nail';
  const verdicts = layers.map((layer) => {
    const { he, angle, timber, path, index } = layer;
    if (angle.value < 1e-9) return undefined;
    if (nailed || !he) {
      const why = nailed
        ? 'the code has no rule for nails'
        : 'give its he, from the loaded edge to the farthest fastener';
      context.assume('splitting-not-checked', `Splitting of layer ${index + 1} is not checked: ${why}.`, `${path}.he`);
      return undefined;
    }
    const fvd = designStrength(materialValue(timber, 'fv', `${path}.material`), kmod, gammaM);
    const capacity = splittingByShear(fvd, memberThickness(joint, layer), he);
    return {
      ...ratio(splittingForce(joint, layer, force), capacity, clauseOf('8.5.3')),
      location: `layer ${index + 1}`,
    };
  });
  return worst(verdicts);
}

/** The code had rules for spacing, but neither the draft nor the UNIDO survey gives them. */
function distances({ joint, layers, context }: Design): ReturnType<JointResistance['distances']> {
  const lost = "The CIB code's least spacings and distances are not known to this program";
  if (joint.layout.described || layers.some(({ a3t, a3c, a4t, a4c }) => a3t ?? a3c ?? a4t ?? a4c)) {
    throw new NotChecked(`${lost}, so the layout is not checked.`, 'layout');
  }
  context.assume('distances-not-given', `${lost}: the ends and edges are taken as far enough away.`, 'layout');
  return { clause: '', requirements: [] };
}

/** Nails, staples, screws, bolts and dowels. Both editions use the rules of 1983, each with its own kmod. */
export function jointRules({ edition }: Variant): Coverage {
  const rules: JointRules = {
    features: [],
    reads: ['fu', 'fyb', 'thread', 'crownAngle'],
    design(joint, context) {
      const design = designOf(edition, joint, context);
      return {
        lateral: (force) => lateral(design, force),
        withdrawal: (force) => withdrawal(design, force),
        combined() {
          throw new NotChecked('The CIB code has no rule for lateral and axial force together.', 'forces');
        },
        distances: () => distances(design),
        blockShear() {
          context.assume('no-block-shear', 'Block shear is not checked: the CIB code has no rule.');
          return undefined;
        },
        splitting: (force) => splitting(design, force),
        slip: () => slipOf(design),
      };
    },
  };
  return cover(joints, rules, { options: [basisOptions, jointOptions], factors: ['kmod', 'gammaM'] });
}
