import { beam, type Beam } from '@timbercodes/elements/beam';
import { column, type Column } from '@timbercodes/elements/column';
import { joint, type Joint } from '@timbercodes/elements/joint';
import { member, type Member } from '@timbercodes/elements/member';
import type { ElementKind, WrittenElement } from '@timbercodes/profile';

/** Every kind of element. */
export const kinds: readonly ElementKind[] = [beam, column, joint, member];

export type AnyElement<Options> =
  | WrittenElement<'beam', Beam, Options>
  | WrittenElement<'column', Column, Options>
  | WrittenElement<'joint', Joint, Options>
  | WrittenElement<'member', Member, Options>;
