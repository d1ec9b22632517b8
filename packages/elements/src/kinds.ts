import type { ElementKind, WrittenElement } from '@timbercodes/profile';
import { beam, type Beam } from './beam/index.js';
import { bracing, type Bracing } from './bracing/index.js';
import { builtUpColumn, type BuiltUpColumn } from './built-up-column/index.js';
import { column, type Column } from './column/index.js';
import { diaphragm, type Diaphragm } from './diaphragm/index.js';
import { fireSeparation, type FireSeparation } from './fire-separation/index.js';
import { frame, type Frame } from './frame/index.js';
import { gluedRods, type GluedRods } from './glued-rods/index.js';
import { joint, type Joint } from './joint/index.js';
import { jointedBeam, type JointedBeam } from './jointed-beam/index.js';
import { member, type Member } from './member/index.js';
import { nailPlate, type NailPlate } from './nail-plate/index.js';
import { roundMember, type RoundMember } from './round-member/index.js';
import { shapedBeam, type ShapedBeam } from './shaped-beam/index.js';
import { stressedSkinPanel, type StressedSkinPanel } from './stressed-skin-panel/index.js';
import { wall, type Wall } from './wall/index.js';
import { webbedBeam, type WebbedBeam } from './webbed-beam/index.js';

/** Every kind of element. */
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
