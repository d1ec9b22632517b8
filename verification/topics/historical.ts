import { hankinson } from '@timbercodes/connections';
import * as historical from '@timbercodes/historical';
import { profile as junac } from '@timbercodes/historical/junac';
import { unitSize } from '@timbercodes/units';

const psi = unitSize('psi');

export const topics = {
  'junac-ck': ({ group }) => ({
    Ck: group.map((name) => {
      const { E05, fc0 } = junac.catalogues[0].grades.find((grade) => grade.name === name);
      return historical.junacTransitionSlenderness(E05, fc0);
    }),
  }),
  'junac-allowable': ({ bending, compression, shear, compressionPerp }) => {
    const { fm, fc0, fv, fc90 } = historical.junacAllowableStresses({
      fm: bending,
      fc0: compression,
      fv: shear,
      fc90: compressionPerp,
    });
    return { bending: fm, compression: fc0, shear: fv, compressionPerp: fc90 };
  },
  'nds1986-allowable': ({ wood, MOR05_psi, Emean_psi, strengthRatio, depth_in }) => {
    const clear = { wood, fm: MOR05_psi * psi, E: Emean_psi * psi, strengthRatio, depth: depth_in * 25.4 };
    const { fm, ft0, E } = historical.nds1986AllowableStresses(clear);
    return { Fb_psi: fm.value / psi, Ft_psi: ft0.value / psi, E_psi: E.value / psi };
  },
  'nbr-allowable': ({ MOR_MPa, crushing_MPa, shear_MPa, E_MPa }) => {
    const { fm, ft0, fc0, fc90, fv } = historical.nbr7190AllowableStresses({
      fm: MOR_MPa,
      fc0: crushing_MPa,
      fv: shear_MPa,
    });
    const lambda0 = historical.nbr7190TransitionSlenderness(E_MPa, fc0);
    return { Fb_MPa: fm, Ft_MPa: ft0, Fc_MPa: fc0, Fc90_MPa: fc90, Fv_MPa: fv, lambda0 };
  },
  'ms544-prototype': ({ tests }) => ({ factor: tests.map(historical.ms544PrototypeFactor) }),
  'philippines-joint-group': ({ specificGravity }) => ({
    group: specificGravity.map(historical.philippinesJointGroup),
  }),
  'as1988-stress-grade': ({ group, grade }) => ({
    stressGrade: group.map((name, index) => historical.as1988StressGrade(name, grade[index])),
  }),
  'as1988-strength-group': ({ seasoned, MOR_MPa, MOE_MPa, crushing_MPa }) => ({
    group: historical.as1988StrengthGroup({ seasoned, fm: MOR_MPa, E: MOE_MPa, fc0: crushing_MPa }),
  }),
  'as1988-density-groups': ({ airDry_kg_m3, basic_kg_m3 }) => ({
    unseasoned: historical.as1988StrengthGroupByDensity(airDry_kg_m3, false),
    seasoned: historical.as1988StrengthGroupByDensity(airDry_kg_m3, true),
    joint: historical.as1988JointGroup(basic_kg_m3, false),
    jointSeasoned: historical.as1988JointGroup(airDry_kg_m3, true),
  }),
  'as1988-k12': ({ rhoS }) => ({ k12: rhoS.map(historical.as1988StabilityFactor) }),
  hankinson: ({ parallel, perpendicular, angle_deg }) => ({
    value: angle_deg.map((angle) => hankinson(parallel, perpendicular, (angle * Math.PI) / 180)),
  }),
};
