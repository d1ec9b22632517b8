import { beam, type Beam } from '@timbercodes/elements/beam';
import { column, type Column } from '@timbercodes/elements/column';
import { frame, type Frame } from '@timbercodes/elements/frame';
import { joint, type Joint } from '@timbercodes/elements/joint';
import { member, type Member } from '@timbercodes/elements/member';
import { roundMember, type RoundMember } from '@timbercodes/elements/round-member';
import { shapedBeam, type ShapedBeam } from '@timbercodes/elements/shaped-beam';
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
export const kinds: readonly ElementKind[] = [beam, column, frame, joint, member, roundMember, shapedBeam];

export type AnyElement<Options> =
  | WrittenElement<'beam', Beam, Options>
  | WrittenElement<'column', Column, Options>
  | WrittenElement<'frame', Frame, Options>
  | WrittenElement<'joint', Joint, Options>
  | WrittenElement<'member', Member, Options>
  | WrittenElement<'round-member', RoundMember, Options>
  | WrittenElement<'shaped-beam', ShapedBeam, Options>;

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
