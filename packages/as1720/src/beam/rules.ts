import { type BeamRules, beams } from '@timbercodes/elements/beam';
import { cover, type Coverage, field, type OptionSet } from '@timbercodes/profile';

/** The option for shear beside a support. */
export interface BeamOptions {
  readonly reduceShear?: boolean;
}

const beamOptions: OptionSet<BeamOptions> = {
  fields: { reduceShear: field.option('Loads near a support are left out of the shear.', field.flag()) },
};

const rules: BeamRules = {
  vibration: 'not required',
  // The listed moduli are apparent ones: they hold the shear deformation of usual spans.
  shearDeformation: (asked) => asked ?? false,

  shearRelief({ h }, { bearingLength, notch }, context) {
    // The rule for a notch takes the whole shear at the support.
    if (!context.options(beamOptions).reduceShear || notch?.face === 'supported') return undefined;
    const message =
      'Loads within 1.5 times the depth of a support are left out of the shear, by a rule that is unverified. Check it against AS 1720.1 3.2.5.';
    context.warn('unverified-shear-relief', message, 'options.reduceShear');
    const reach = 1.5 * h.value + (bearingLength?.value ?? 0) / 2;
    return {
      clause: 'AS 1720.1 3.2.5',
      distributed: reach,
      pointShare: (distance) => (distance < reach ? 0 : 1),
      unverified: true,
    };
  },
};

/** What AS 1720.1 says of beams beyond its rules for members and loads. */
export function beamRules(): Coverage {
  return cover(beams, rules, { options: [beamOptions] });
}
