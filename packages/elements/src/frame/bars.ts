import { type FrameMember, type FrameNode, type FrameSolver, planeFrame } from '@timbercodes/analysis';
import { secondMoment } from '@timbercodes/members';
import type { Context, NamedMaterial } from '@timbercodes/profile';
import { InputError } from '@timbercodes/units';
import { loads } from '../loads/rules.js';
import { materialValue, type Piece, pieceOf } from '../member/index.js';
import type { Frame } from './frame.js';
import type { Layout, Placed } from './layout.js';

/** A member with its timber and its stiffness. Members that are alike share one `piece`. */
export interface Bar extends Placed, Pick<FrameMember, 'EA' | 'EI' | 'GAs'> {
  readonly piece: Piece;
  /** Given as `{ A, I }`: the piece is the rectangle that has them, and serves the analysis alone. */
  readonly abstract: boolean;
}

type Timber = Pick<Bar, 'piece' | 'abstract' | 'EA' | 'EI' | 'GAs'>;

/** Runs a rule on a member's timber, and puts what it refuses at the member's own field. */
export function atMember<T>({ pathOf }: Placed, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.issues.map((issue) => ({ ...issue, path: issue.path.replace(/^\w+/, pathOf) })));
  }
}

function timberOf(frame: Frame, { fields }: Placed, context: Context): Timber {
  const given = fields.section as NonNullable<typeof fields.section>;
  const abstract = 'A' in given;
  const depth = abstract ? Math.sqrt((12 * given.I) / given.A) : given.h;
  const section = abstract ? { b: given.A / depth, h: depth } : given;
  // The size of a stand-in rectangle is nothing to warn of.
  const heard = abstract ? Object.assign(Object.create(context) as Context, { warn: () => undefined }) : context;
  const material = fields.material as NamedMaterial;
  const piece = pieceOf({ ...fields, material, section, service: frame.service ?? 'dry' }, heard);
  const moduli = context.attempt('deflection', () => context.rules(loads).stiffness(piece, context));
  const E = (moduli?.E ?? materialValue(piece.material, 'E')).value;
  const G = frame.shearDeformation ? (moduli?.G() ?? materialValue(piece.material, 'G')) : undefined;
  const A = piece.A.value;
  const EI = E * secondMoment(piece.b, piece.h, piece.plies).value;
  return { piece, abstract, EA: E * A, EI, GAs: G && (5 / 6) * G.value * A };
}

export function barsOf(frame: Frame, { members }: Layout, context: Context): Bar[] {
  const known = new Map<string, Timber>();
  return members.map((placed) => {
    const { material, section, plies, plyFastening, netArea } = placed.fields;
    const key = JSON.stringify([material, section, plies, plyFastening, netArea]);
    const timber = known.get(key) ?? atMember(placed, () => timberOf(frame, placed, context));
    known.set(key, timber);
    return { ...placed, ...timber };
  });
}

/** The solver of these members, with any change to their joints. */
export function solverOf(
  nodes: readonly FrameNode[],
  bars: readonly Bar[],
  joints: (bar: Bar) => Pick<FrameMember, 'ends' | 'slip'> = ({ ends, slip }) => ({ ends, slip }),
): FrameSolver {
  const members = bars.map((bar) => {
    const { id, from, to, EA, EI, GAs } = bar;
    return { id, from: from.id, to: to.id, EA, EI, GAs, ...joints(bar) };
  });
  return planeFrame({ nodes, members });
}

export const pinned = (): Pick<FrameMember, 'ends'> => ({ ends: [0, 0] });

const isSpring = (stiffness = 0): boolean => stiffness > 0 && stiffness < Infinity;

export const hasSprings = ({ ends, slip }: Bar): boolean => [...ends, ...slip].some(isSpring);

export const onSprings = (nodes: readonly FrameNode[]): boolean =>
  nodes.some(({ support }) => isSpring(support?.x) || isSpring(support?.y));

/** Whether the frame stands with every joint and support pinned. */
export function isTriangulated(nodes: readonly FrameNode[], bars: readonly Bar[]): boolean {
  try {
    solverOf(nodes, bars, pinned);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
