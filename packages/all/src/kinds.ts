import { beam, type Beam } from '@timbercodes/elements/beam';
import { column, type Column } from '@timbercodes/elements/column';
import { fireSeparation, type FireSeparation } from '@timbercodes/elements/fire-separation';
import { frame, type Frame } from '@timbercodes/elements/frame';
import { gluedRods, type GluedRods } from '@timbercodes/elements/glued-rods';
import { joint, type Joint } from '@timbercodes/elements/joint';
import { member, type Member } from '@timbercodes/elements/member';
import type { ElementKind, WrittenElement } from '@timbercodes/profile';

/** Every kind of element. */
export const kinds: readonly ElementKind[] = [beam, column, fireSeparation, frame, gluedRods, joint, member];

export type AnyElement<Options> =
  | WrittenElement<'beam', Beam, Options>
  | WrittenElement<'column', Column, Options>
  | WrittenElement<'fire-separation', FireSeparation, Options>
  | WrittenElement<'frame', Frame, Options>
  | WrittenElement<'glued-rods', GluedRods, Options>
  | WrittenElement<'joint', Joint, Options>
  | WrittenElement<'member', Member, Options>;
