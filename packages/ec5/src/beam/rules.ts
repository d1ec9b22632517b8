import { type BeamRules, beams } from '@timbercodes/elements/beam';
import { cover, type Coverage, field, type OptionSet } from '@timbercodes/profile';
import { annexOptions } from '../annex-options.js';
import type { Variant } from '../variant.js';
import { floorVibration } from './vibration.js';

export interface BeamOptions {
  readonly reduceShear?: boolean;
}

const beamOptions: OptionSet<BeamOptions> = {
  fields: {
    reduceShear: field.described(
      'Leave point loads within the depth of a support out of the shear.',
      field.optional(field.flag()),
    ),
  },
};

const rules: BeamRules = {
  shearDeformation: (asked) => asked ?? true,

  shearRelief({ h }, { bearingLength, notch }, context) {
    if (!context.options(beamOptions).reduceShear || notch?.face === 'supported') return undefined;
    const reach = (notch?.remaining ?? h).value + (bearingLength?.value ?? 0) / 2;
    return { clause: 'EN 1995-1-1 6.1.7(3)', distributed: 0, pointShare: (distance) => (distance <= reach ? 0 : 1) };
  },
};

export function beamRules(annex: Variant): Coverage {
  return cover(
    beams,
    { ...rules, vibration: (floor, context) => floorVibration(floor, annex, context) },
    { options: [annexOptions, beamOptions] },
  );
}
