import type { Connection } from './parts.js';
import type { JointFeature } from './rules.js';

/** A feature of one joint, in words, and the field that describes it. */
interface Described {
  readonly feature: JointFeature;
  readonly words: string;
  readonly path: string;
}

export function featuresOf({ layers, fastener, connector, layout, forces }: Connection): Described[] {
  const layerOf = (substance: string): string | undefined =>
    layers.find((layer) => layer.substance === substance)?.path;
  const slanting = fastener.inclination ? 'fastener.inclination' : fastener.axisAngle && 'fastener.axisAngle';
  const found: readonly (readonly [JointFeature, string, string | false | undefined])[] = [
    ['panel', 'fasteners through a panel', layerOf('panel')],
    ['concrete', 'fasteners in concrete', layerOf('concrete')],
    ['multiple-shear', 'more than two shear planes', layers.length > 3 && 'layers'],
    ['inclined', 'inclined screws', slanting],
    ['connector', 'split rings, shear plates and toothed plates', connector && 'connector'],
    ['moment', 'a group of fasteners under moment', forces.moment && 'forces.moment'],
    ['free-layout', 'fasteners that do not stand in a grid', layout.pattern !== 'grid' && 'layout'],
    ['reversal', 'forces that reverse', forces.reversed && 'forces.reversed'],
  ];
  return found.flatMap(([feature, words, path]) => (path ? [{ feature, words, path }] : []));
}
