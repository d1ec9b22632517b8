import { beam, type Beam } from '@timbercodes/elements/beam';
import { column, type Column } from '@timbercodes/elements/column';
import { fireSeparation, type FireSeparation } from '@timbercodes/elements/fire-separation';
import { frame, type Frame } from '@timbercodes/elements/frame';
import { gluedRods, type GluedRods } from '@timbercodes/elements/glued-rods';
import { joint, type Joint } from '@timbercodes/elements/joint';
import { member, type Member } from '@timbercodes/elements/member';
import type { Coverage, ElementKind, WrittenElement } from '@timbercodes/profile';
import { beamRules } from './beam/rules.js';
import { fireRules } from './fire/rules.js';
import { fireSeparationRules } from './fire-separation/rules.js';
import { frameRules } from './frame/rules.js';
import { gluedRodsRules } from './glued-rods/rules.js';
import { jointRules } from './joint/rules.js';
import { loadsRules } from './loads/rules.js';
import { memberRules } from './member/rules.js';
import type { Variant } from './variant.js';

/** The kinds of element that this code checks. */
export const kinds: readonly ElementKind[] = [beam, column, fireSeparation, frame, gluedRods, joint, member];

export type AnyElement<Options> =
  | WrittenElement<'beam', Beam, Options>
  | WrittenElement<'column', Column, Options>
  | WrittenElement<'fire-separation', FireSeparation, Options>
  | WrittenElement<'frame', Frame, Options>
  | WrittenElement<'glued-rods', GluedRods, Options>
  | WrittenElement<'joint', Joint, Options>
  | WrittenElement<'member', Member, Options>;

/** All the rules of this code. */
export function coverageOf(variant: Variant): Coverage[] {
  return [
    beamRules(),
    fireRules(variant),
    fireSeparationRules(),
    frameRules(variant),
    gluedRodsRules(variant),
    jointRules(variant),
    loadsRules(variant),
    memberRules(variant),
  ];
}
