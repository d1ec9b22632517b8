import { beam, type Beam } from '@timbercodes/elements/beam';
import { column, type Column } from '@timbercodes/elements/column';
import { frame, type Frame } from '@timbercodes/elements/frame';
import { joint, type Joint } from '@timbercodes/elements/joint';
import { member, type Member } from '@timbercodes/elements/member';
import type { Coverage, ElementKind, WrittenElement } from '@timbercodes/profile';
import { angledBearingRules } from './angled-bearing/rules.js';
import { beamRules } from './beam/rules.js';
import { fireRules } from './fire/rules.js';
import { jointRules } from './joint/rules.js';
import { loadsRules } from './loads/rules.js';
import { memberRules } from './member/rules.js';

/** The kinds of element that this code checks. */
export const kinds: readonly ElementKind[] = [beam, column, frame, joint, member];

export type AnyElement<Options> =
  | WrittenElement<'beam', Beam, Options>
  | WrittenElement<'column', Column, Options>
  | WrittenElement<'frame', Frame, Options>
  | WrittenElement<'joint', Joint, Options>
  | WrittenElement<'member', Member, Options>;

/** All the rules of this code. */
export function coverageOf(): Coverage[] {
  return [angledBearingRules(), beamRules(), fireRules(), jointRules(), loadsRules(), memberRules()];
}
