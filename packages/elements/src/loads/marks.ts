import type { BeamLoad } from '@timbercodes/analysis';
import type { Caption, Mark, Point } from '@timbercodes/profile';

/** A load to be drawn, with the way in which it acts when it is positive. */
interface DrawnLoad {
  readonly name: string;
  readonly load: BeamLoad;
  readonly direction: Point;
}

/** Arrows for loads along a member, stacked where they overlap. `point` finds a place on the loaded face. */
export function loadMarks(loads: readonly DrawnLoad[], length: number, point: (x: number) => Point): Mark[] {
  const taken: { level: number; from: number; to: number }[] = [];
  function levelFor(from: number, to: number): number {
    let level = 0;
    while (taken.some((other) => other.level === level && other.from < to && from < other.to)) level++;
    taken.push({ level, from, to });
    return level;
  }
  return loads
    .toSorted((a, b) => Number('point' in a.load) - Number('point' in b.load))
    .flatMap(({ name, load, direction: [dx, dy] }): Mark[] => {
      const text = loadCaption(name, load);
      const way = (size: number): Point => (size < 0 ? [0 - dx, 0 - dy] : [dx, dy]);
      if ('point' in load) {
        const level = levelFor(load.at - length / 12, load.at + length / 12);
        return [{ type: 'force', at: point(load.at), direction: way(load.point), text, level, pulls: load.point < 0 }];
      }
      const { intensity, from = 0, to = length } = load;
      const [start, end] = typeof intensity === 'number' ? [intensity, intensity] : intensity;
      const most = Math.abs(start) > Math.abs(end) ? start : end;
      if (most === 0) return [];
      const shape = [Math.max(0, start / most), Math.max(0, end / most)] as const;
      return [
        {
          type: 'line-load',
          from: point(from),
          to: point(to),
          direction: way(most),
          pulls: most < 0,
          shape,
          text,
          level: levelFor(from, to),
        },
      ];
    });
}

/** A load's case and size, for a drawing. */
function loadCaption(name: string, load: BeamLoad): Caption {
  if ('point' in load) return [`${name} `, { value: Math.abs(load.point), unit: 'N' }];
  const [start, end] = typeof load.intensity === 'number' ? [load.intensity, load.intensity] : load.intensity;
  const size = (value: number): Caption[number] => ({ value: start * end < 0 ? value : Math.abs(value), unit: 'N/mm' });
  return start === end ? [`${name} `, size(start)] : [`${name} `, size(start), ' to ', size(end)];
}
