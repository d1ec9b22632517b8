import type { FrameNode } from '@timbercodes/analysis';
import type { Bar } from './bars.js';
import { extentOf } from './layout.js';
import type { TrussOutline } from './rules.js';

/** How far a node lies to the left of a member's line, and how far along it, in mm. */
export const offsetFrom = ({ from, cos, sin }: Bar, { x, y }: FrameNode): { across: number; along: number } => ({
  across: (y - from.y) * cos - (x - from.x) * sin,
  along: (x - from.x) * cos + (y - from.y) * sin,
});

/** Typed coordinates put a node this far off a straight line, in mm. */
const straight = 5;

export function outlineOf(nodes: readonly FrameNode[], bars: readonly Bar[], triangulated: boolean): TrussOutline {
  // A member with the whole frame on one side lies on the convex hull; these close a ring only if the outline is convex.
  const chords = bars.filter((bar) =>
    [1, -1].some((side) => nodes.every((node) => side * offsetFrom(bar, node).across >= -straight)),
  );
  const ends = chords.flatMap(({ from, to }) => [from, to]);
  const supported = nodes.filter(({ support }) => support?.y);
  const [[left, right], [bottom, top]] = [
    extentOf(supported.length > 1 ? supported : nodes, 'x'),
    extentOf(nodes, 'y'),
  ];
  return {
    triangulated,
    convex: ends.length > 0 && ends.every((node) => ends.indexOf(node) !== ends.lastIndexOf(node)),
    span: right - left,
    height: top - bottom,
    deepestChord: Math.max(0, ...chords.map(({ piece }) => piece.h.value)),
  };
}

/** The member that runs on in line from each end of this one, with no pin between them. */
export function continuations(bar: Bar, bars: readonly Bar[]): [Bar | undefined, Bar | undefined] {
  const holds = ({ from, to, ends }: Bar, node: FrameNode): boolean =>
    (from === node && ends[0] > 0) || (to === node && ends[1] > 0);
  const inLine = ({ from, to }: Bar): boolean =>
    [from, to].every((node) => Math.abs(offsetFrom(bar, node).across) <= straight);
  const beyond = (node: FrameNode): Bar | undefined =>
    holds(bar, node) ? bars.find((other) => other !== bar && holds(other, node) && inLine(other)) : undefined;
  return [beyond(bar.from), beyond(bar.to)];
}
