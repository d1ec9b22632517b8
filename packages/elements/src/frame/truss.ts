import type { FrameNode } from '@timbercodes/analysis';
import type { EndJoint, Truss, TrussGroup } from './frame.js';

/** The nodes of the tie (L0, L1, …) and of the rafters (U1, U2, …) as shares of the span, and the webs. */
const shapes = {
  fink: { lower: [0, 1 / 3, 2 / 3, 1], upper: [1 / 4, 1 / 2, 3 / 4], webs: 'U1L1 L1U2 U2L2 L2U3' },
  'king-post': { lower: [0, 1 / 2, 1], upper: [1 / 2], webs: 'L1U1' },
  howe: { lower: [0, 1 / 4, 1 / 2, 3 / 4, 1], upper: [1 / 4, 1 / 2, 3 / 4], webs: 'L1U1 U1L2 L2U2 L2U3 L3U3' },
  mono: { lower: [0, 1 / 2, 1], upper: [1 / 2, 1], webs: 'L1U1 U1L2 L2U2' },
} as const;

interface TrussMember {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly group: TrussGroup;
  readonly side?: 'left' | 'right';
  readonly ends: readonly EndJoint[];
}

export function expandTruss({ shape, span, pitch, joints = 'continuous' }: Truss): {
  readonly nodes: FrameNode[];
  readonly members: TrussMember[];
} {
  const { lower, upper, webs } = shapes[shape];
  const ridge = shape === 'mono' ? 1 : 1 / 2;
  const tie = lower.map((at, index): FrameNode => {
    const support = at === 0 ? { x: Infinity, y: Infinity } : at === 1 ? { y: Infinity } : undefined;
    return { id: `L${index}`, x: at * span, y: 0, support };
  });
  const roof = upper.map((at, index): FrameNode => {
    return { id: `U${index + 1}`, x: at * span, y: (ridge - Math.abs(ridge - at)) * span * Math.tan(pitch) };
  });
  const outline = [...tie.slice(0, 1), ...roof, ...(ridge < 1 ? tie.slice(-1) : [])];

  function run(ids: readonly string[], group: TrussGroup, side?: TrussMember['side']): TrussMember[] {
    const end = (at: number): EndJoint =>
      joints === 'continuous' ? (at > 0 && at < ids.length - 1 ? 'rigid' : 'pinned') : joints;
    return ids.slice(1).map((to, index) => {
      const from = ids[index] as string;
      return { id: from + to, from, to, group, side, ends: [end(index), end(index + 1)] };
    });
  }
  const idsOf = (nodes: readonly FrameNode[]): string[] => nodes.map(({ id }) => id);
  return {
    nodes: [...tie, ...roof],
    members: [
      ...run(idsOf(outline.filter(({ x }) => x <= ridge * span)), 'top', 'left'),
      ...run(idsOf(outline.filter(({ x }) => x >= ridge * span)), 'top', 'right'),
      ...run(idsOf(tie), 'bottom'),
      ...webs.split(' ').flatMap((id) => run([id.slice(0, 2), id.slice(2)], 'web')),
    ],
  };
}
