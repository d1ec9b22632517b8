import { type BeamRules, beams, type ShearRelief } from '@timbercodes/elements/beam';
import { cover, type Coverage, field, type OptionSet } from '@timbercodes/profile';
import { clauseOf, type Edition, type Variant } from '../variant.js';

/** The option for shear beside a support. */
export interface BeamOptions {
  readonly reduceShear?: boolean;
}

const beamOptions: OptionSet<BeamOptions> = {
  fields: { reduceShear: field.option('Loads near a support are left out of the shear.', field.flag()) },
};

/** 1979 leaves out all loads within h. 1983 weights those within 2 h by their distance: as much, for a uniform load. */
function reliefOf(edition: Edition, h: number): ShearRelief {
  const clause = clauseOf(edition, '5.1.1.4', '8.4.5');
  return edition === 1979
    ? { clause, distributed: h, pointShare: (distance) => (distance < h ? 0 : 1) }
    : { clause, distributed: h, pointShare: (distance) => Math.min(1, distance / (2 * h)), unverified: true };
}

/** What the CIB code says of beams beyond its rules for members and loads. */
export function beamRules({ edition }: Variant): Coverage {
  const rules: BeamRules = {
    vibration: 'not required',
    shearDeformation: (asked) => asked ?? false,
    shearRelief: ({ h }, _support, context) =>
      context.options(beamOptions).reduceShear ? reliefOf(edition, h.value) : undefined,
  };
  return cover(beams, rules, { options: [beamOptions] });
}
