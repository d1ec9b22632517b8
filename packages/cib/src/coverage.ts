import { beam, type Beam } from '@timbercodes/elements/beam';
import { builtUpColumn, type BuiltUpColumn } from '@timbercodes/elements/built-up-column';
import { column, type Column } from '@timbercodes/elements/column';
import { frame, type Frame } from '@timbercodes/elements/frame';
import { joint, type Joint } from '@timbercodes/elements/joint';
import { jointedBeam, type JointedBeam } from '@timbercodes/elements/jointed-beam';
import { member, type Member } from '@timbercodes/elements/member';
import { roundMember, type RoundMember } from '@timbercodes/elements/round-member';
import { shapedBeam, type ShapedBeam } from '@timbercodes/elements/shaped-beam';
import { stressedSkinPanel, type StressedSkinPanel } from '@timbercodes/elements/stressed-skin-panel';
import { webbedBeam, type WebbedBeam } from '@timbercodes/elements/webbed-beam';
import type { Coverage, ElementKind, WrittenElement } from '@timbercodes/profile';
import { angledBearingRules } from './angled-bearing/rules.js';
import { beamRules } from './beam/rules.js';
import { builtUpRules } from './built-up/rules.js';
import { jointRules } from './joint/rules.js';
import { loadsRules } from './loads/rules.js';
import { memberRules } from './member/rules.js';
import { roundMemberRules } from './round-member/rules.js';
import { shapedBeamRules } from './shaped-beam/rules.js';
import { torsionRules } from './torsion/rules.js';
import type { Variant } from './variant.js';

/** The kinds of element that this code checks. */
export const kinds: readonly ElementKind[] = [
  beam,
  builtUpColumn,
  column,
  frame,
  joint,
  jointedBeam,
  member,
  roundMember,
  shapedBeam,
  stressedSkinPanel,
  webbedBeam,
];

export type AnyElement<Options> =
  | WrittenElement<'beam', Beam, Options>
  | WrittenElement<'built-up-column', BuiltUpColumn, Options>
  | WrittenElement<'column', Column, Options>
  | WrittenElement<'frame', Frame, Options>
  | WrittenElement<'joint', Joint, Options>
  | WrittenElement<'jointed-beam', JointedBeam, Options>
  | WrittenElement<'member', Member, Options>
  | WrittenElement<'round-member', RoundMember, Options>
  | WrittenElement<'shaped-beam', ShapedBeam, Options>
  | WrittenElement<'stressed-skin-panel', StressedSkinPanel, Options>
  | WrittenElement<'webbed-beam', WebbedBeam, Options>;

/** All the rules of this code. */
export function coverageOf(variant: Variant): Coverage[] {
  return [
    angledBearingRules(variant),
    beamRules(variant),
    builtUpRules(variant),
    jointRules(variant),
    loadsRules(variant),
    memberRules(variant),
    roundMemberRules(variant),
    shapedBeamRules(variant),
    torsionRules(variant),
  ];
}
