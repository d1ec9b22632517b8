import type { ElementKind, WrittenElement } from '@timbercodes/profile';
import { beam, type Beam } from './beam/index.js';
import { column, type Column } from './column/index.js';
import { fireSeparation, type FireSeparation } from './fire-separation/index.js';
import { frame, type Frame } from './frame/index.js';
import { gluedRods, type GluedRods } from './glued-rods/index.js';
import { joint, type Joint } from './joint/index.js';
import { member, type Member } from './member/index.js';
import { roundMember, type RoundMember } from './round-member/index.js';
import { shapedBeam, type ShapedBeam } from './shaped-beam/index.js';

/** Every kind of element. */
export const kinds: readonly ElementKind[] = [
  beam,
  column,
  fireSeparation,
  frame,
  gluedRods,
  joint,
  member,
  roundMember,
  shapedBeam,
];

export type AnyElement<Options> =
  | WrittenElement<'beam', Beam, Options>
  | WrittenElement<'column', Column, Options>
  | WrittenElement<'fire-separation', FireSeparation, Options>
  | WrittenElement<'frame', Frame, Options>
  | WrittenElement<'glued-rods', GluedRods, Options>
  | WrittenElement<'joint', Joint, Options>
  | WrittenElement<'member', Member, Options>
  | WrittenElement<'round-member', RoundMember, Options>
  | WrittenElement<'shaped-beam', ShapedBeam, Options>;
