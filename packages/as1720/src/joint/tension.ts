// Bolts (4.4) and coach screws (4.5) under load along their axis.
import { assumed, constant, given, interpolate, type Table, tabulated, type Term, term } from '@timbercodes/calc';
import { stressArea } from '@timbercodes/connections';
import type { FailureMode, JointVerdict } from '@timbercodes/elements/joint';
import { NotChecked } from '@timbercodes/profile';
import { axialVerdict, pulledOut } from './axial.js';
import { type Design, jointDuration, listedCapacity, pointLayer } from './design.js';
import type { GroupedLayer } from './groups.js';
import { bearingAcross } from './single-bolt.js';
import { coachScrewsInWithdrawal } from './tables.js';

/** Nd,tb in N by diameter: 0.8 × 400 MPa × the stress area. That of M36 is worked out so, not read. */
const bolts: Readonly<Record<number, number>> = {
  6: 6400,
  8: 11_700,
  10: 18_600,
  12: 27_000,
  16: 50_200,
  20: 78_400,
  24: 113_000,
  30: 180_000,
  36: 261_000,
};

const coachScrews: Table = {
  source: 'AS 1720.1 Table 4.14',
  rows: [
    [6, 3900],
    [8, 7700],
    [10, 11_600],
    [12, 17_400],
    [16, 39_000],
    [20, 61_000],
  ],
};

const ofSteel = { unit: 'N', label: 'design capacity of one fastener in tension', role: 'strength' } as const;
const ofArea = { unit: 'mm2', label: 'effective area of the washer' };

function boltInTension(d: Term): Term {
  const listed = bolts[d.value];
  if (listed) return tabulated('N_d_tb', listed, `AS 1720.1 4.4.3, M${d.value} of grade 4.6`, ofSteel);
  return term('N_d_tb', ofSteel)`0.8 * ${constant('f_u', 400, 'grade 4.6', { unit: 'MPa' })} * ${stressArea(d)}`;
}

function underWasher(design: Design, { group, index }: GroupedLayer, area: Term): FailureMode {
  const listed = bearingAcross(group);
  const fpj = group === 'JD1' ? tabulated(listed.symbol, 29, 'AS 1720.1 Table C6, JD1', listed.about) : listed;
  const k7 = design.context.factor(
    'k7',
    constant('k_7', 1, 'no gain is taken for the size of a washer', { role: 'geometry' }),
  );
  const about = { unit: 'N', label: 'bearing under one washer', unverified: design.kind !== 'bolt' };
  const value = term('N_d_p', about)`${design.phi} * ${jointDuration(design)} * ${k7} * ${fpj} * ${area}`;
  return { letter: `washer ${index + 1}`, mechanism: `the washer crushes layer ${index + 1}`, value };
}

const givenArea = ({ options: { washerArea } }: Design): Term | undefined =>
  washerArea === undefined ? undefined : given('A_w', washerArea, 'options.washerArea', ofArea);

export function boltsInTension(design: Design, force: Term): JointVerdict {
  const { joint, layers } = design;
  const { d } = joint.fastener;
  const standard = 'The bolts have the standard washers of 55 × 3 mm, whose effective area is 750 mm².';
  const washers = layers
    .filter(({ index }) => index === 0 || index === joint.last.index)
    .map((layer) => {
      const area = givenArea(design) ?? (d.value === 12 ? assumed('A_w', 750, standard, ofArea) : undefined);
      if (area) return underWasher(design, layer, area);
      throw new NotChecked(
        'The effective area of the standard washer is known for M12 alone. Give options.washerArea.',
        'options.washerArea',
      );
    });
  const broken = { letter: 'tension', mechanism: 'the bolt breaks', value: boltInTension(d) };
  return axialVerdict(design, force, [broken, ...washers], 'AS 1720.1 4.4.3');
}

export function coachScrewsWithdrawal(design: Design, force: Term): JointVerdict {
  const { joint, layers, context } = design;
  const { d } = joint.fastener;
  const Qk = listedCapacity(coachScrewsInWithdrawal, pointLayer(design).group, d, 'N/mm');
  const modes: FailureMode[] = [
    pulledOut(design, Qk),
    { letter: 'tension', mechanism: 'the screw breaks', value: interpolate('N_d_tc', d, coachScrews, ofSteel) },
  ];
  const [head, area] = [layers.find(({ index }) => index === 0), givenArea(design)];
  if (head && area) modes.push(underWasher(design, head, area));
  else if (head)
    context.warn(
      'washer-bearing',
      'Bearing under the washers is not checked, and often governs. Give options.washerArea.',
      'options.washerArea',
    );
  return axialVerdict(design, force, modes, 'AS 1720.1 4.5.3');
}
