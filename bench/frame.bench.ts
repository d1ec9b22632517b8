import { type Frame, type FrameLoad, type FrameMember, planeFrame } from '@timbercodes/analysis';
import type { Figure } from './figure.js';

const bays = 32;
const name = (column: number, storey: number): string => `${column}/${storey}`;

/** A square rigid grid, the widest band for its size, with its nodes in a scattered order. */
function grid(): Frame {
  const count = (bays + 1) ** 2;
  const places = Array.from({ length: count }, (_, index) => (index * 487) % count).map(
    (place) => [place % (bays + 1), Math.floor(place / (bays + 1))] as const,
  );
  const member = (from: string, to: string): FrameMember => ({ id: `${from}-${to}`, from, to, EA: 4e8, EI: 3e12 });
  return {
    nodes: places.map(([column, storey]) => ({
      id: name(column, storey),
      x: column * 4000,
      y: storey * 3000,
      support: storey === 0 ? { x: Infinity, y: Infinity } : undefined,
    })),
    members: places.flatMap(([column, storey]) => [
      ...(storey > 0 ? [member(name(column, storey - 1), name(column, storey))] : []),
      ...(storey > 0 && column > 0 ? [member(name(column - 1, storey), name(column, storey))] : []),
    ]),
  };
}

export async function run(): Promise<Figure[]> {
  const frame = grid();
  const loads = frame.members.map(({ id }): FrameLoad => ({ member: id, intensity: 1 }));
  const start = performance.now();
  const solution = planeFrame(frame).solve(loads);
  for (const { id } of frame.members) solution.member(id).moment.max();
  const seconds = (performance.now() - start) / 1000;
  return [
    {
      work: `A frame of ${frame.members.length} members, with the peak moment of each`,
      measured: `${seconds.toFixed(2)} s`,
      target: '1 s',
      holds: seconds <= 1,
    },
  ];
}
