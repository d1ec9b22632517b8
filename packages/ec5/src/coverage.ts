import { beam, type Beam } from '@timbercodes/elements/beam';
import { bracing, type Bracing } from '@timbercodes/elements/bracing';
import { builtUpColumn, type BuiltUpColumn } from '@timbercodes/elements/built-up-column';
import { column, type Column } from '@timbercodes/elements/column';
import { diaphragm, type Diaphragm } from '@timbercodes/elements/diaphragm';
import { fireSeparation, type FireSeparation } from '@timbercodes/elements/fire-separation';
import { frame, type Frame } from '@timbercodes/elements/frame';
import { gluedRods, type GluedRods } from '@timbercodes/elements/glued-rods';
import { joint, type Joint } from '@timbercodes/elements/joint';
import { jointedBeam, type JointedBeam } from '@timbercodes/elements/jointed-beam';
import { member, type Member } from '@timbercodes/elements/member';
import { nailPlate, type NailPlate } from '@timbercodes/elements/nail-plate';
import { roundMember, type RoundMember } from '@timbercodes/elements/round-member';
import { shapedBeam, type ShapedBeam } from '@timbercodes/elements/shaped-beam';
import { stressedSkinPanel, type StressedSkinPanel } from '@timbercodes/elements/stressed-skin-panel';
import { wall, type Wall } from '@timbercodes/elements/wall';
import { webbedBeam, type WebbedBeam } from '@timbercodes/elements/webbed-beam';
import type { Coverage, ElementKind, WrittenElement } from '@timbercodes/profile';
import { angledBearingRules } from './angled-bearing/rules.js';
import { beamRules } from './beam/rules.js';
import { bracingRules } from './bracing/rules.js';
import { builtUpRules } from './built-up/rules.js';
import { diaphragmRules } from './diaphragm/rules.js';
import { fireRules } from './fire/rules.js';
import { fireSeparationRules } from './fire-separation/rules.js';
import { frameRules } from './frame/rules.js';
import { gluedRodsRules } from './glued-rods/rules.js';
import { holeRules } from './hole/rules.js';
import { jointRules } from './joint/rules.js';
import { loadsRules } from './loads/rules.js';
import { memberRules } from './member/rules.js';
import { nailPlateRules } from './nail-plate/rules.js';
import { platedBearingRules } from './plated-bearing/rules.js';
import { roundMemberRules } from './round-member/rules.js';
import { shapedBeamRules } from './shaped-beam/rules.js';
import { torsionRules } from './torsion/rules.js';
import { wallRules } from './wall/rules.js';
import type { Variant } from './variant.js';

/** The kinds of element that this code checks. */
export const kinds: readonly ElementKind[] = [
  beam,
  bracing,
  builtUpColumn,
  column,
  diaphragm,
  fireSeparation,
  frame,
  gluedRods,
  joint,
  jointedBeam,
  member,
  nailPlate,
  roundMember,
  shapedBeam,
  stressedSkinPanel,
  wall,
  webbedBeam,
];

export type AnyElement<Options> =
  | WrittenElement<'beam', Beam, Options>
  | WrittenElement<'bracing', Bracing, Options>
  | WrittenElement<'built-up-column', BuiltUpColumn, Options>
  | WrittenElement<'column', Column, Options>
  | WrittenElement<'diaphragm', Diaphragm, Options>
  | WrittenElement<'fire-separation', FireSeparation, Options>
  | WrittenElement<'frame', Frame, Options>
  | WrittenElement<'glued-rods', GluedRods, Options>
  | WrittenElement<'joint', Joint, Options>
  | WrittenElement<'jointed-beam', JointedBeam, Options>
  | WrittenElement<'member', Member, Options>
  | WrittenElement<'nail-plate', NailPlate, Options>
  | WrittenElement<'round-member', RoundMember, Options>
  | WrittenElement<'shaped-beam', ShapedBeam, Options>
  | WrittenElement<'stressed-skin-panel', StressedSkinPanel, Options>
  | WrittenElement<'wall', Wall, Options>
  | WrittenElement<'webbed-beam', WebbedBeam, Options>;

/** All the rules of this code. */
export function coverageOf(variant: Variant): Coverage[] {
  return [
    angledBearingRules(variant),
    beamRules(variant),
    bracingRules(variant),
    builtUpRules(variant),
    diaphragmRules(),
    fireRules(variant),
    fireSeparationRules(),
    frameRules(variant),
    gluedRodsRules(variant),
    holeRules(variant),
    jointRules(variant),
    loadsRules(variant),
    memberRules(variant),
    nailPlateRules(variant),
    platedBearingRules(variant),
    roundMemberRules(variant),
    shapedBeamRules(variant),
    torsionRules(variant),
    wallRules(),
  ];
}
