import { type BeamLoad, Diagram, loadsBetween } from '@timbercodes/analysis';
import type { Reach } from './layout.js';
import type { ShearRelief } from './rules.js';

/**
 * What may be taken off the shear at each place of a reach: the downward distributed load between there and the edge of
 * the relieved zone, and the support's share, as of a simple span, of what does not count of each point load.
 */
export function reliefDiagrams(
  loads: readonly BeamLoad[],
  reach: Reach,
  relief: ShearRelief,
  slope: number,
): Diagram[] {
  const { support, segment, way, length } = reach;
  const upTo = (distance: number): [number, number] =>
    way > 0 ? [support.x, support.x + distance] : [support.x - distance, support.x];
  const across = ({ direction }: BeamLoad): number => (direction === 'normal' ? 1 : Math.cos(slope));
  const zone = upTo(Math.min(relief.distributed, length));

  return loads.flatMap((load) => {
    if ('point' in load) {
      const distance = way * (load.at - support.x);
      // A load on the support itself causes no shear to be relieved of.
      if (load.point <= 0 || distance <= 0.01 || distance > length + 0.01) return [];
      const share = segment.overhang ? 1 : 1 - distance / segment.length.value;
      return new Diagram(upTo(distance), [[load.point * across(load) * share * (1 - relief.pointShare(distance))]]);
    }
    return loadsBetween([load], ...zone).map(({ from = 0, to = 0, intensity }) => {
      const [start, end] = typeof intensity === 'number' ? [intensity, intensity] : intensity;
      const downward = new Diagram([from, to], [[start, (end - start) / (to - from)]]).positivePart();
      const area = new Diagram(zone, [[]]).plus(downward, across(load)).integral();
      return way < 0 ? area : new Diagram(zone, [[area.at(zone[1])]]).plus(area, -1);
    });
  });
}
