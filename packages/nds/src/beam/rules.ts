import { type BeamRules, beams } from '@timbercodes/elements/beam';
import { cover, type Coverage, field, type OptionSet } from '@timbercodes/profile';

/** What the NDS alone knows of a beam. */
export interface BeamOptions {
  readonly reduceShear?: boolean;
}

const beamOptions: OptionSet<BeamOptions> = {
  fields: {
    reduceShear: field.described(
      'Leave load within the depth of a support out of the shear; true if left out.',
      field.optional(field.flag()),
    ),
  },
};

const rules: BeamRules = {
  vibration: 'not required',
  // The modulus of sawn wood and glulam is an apparent one, which allows for shear.
  shearDeformation(asked, context, { material }) {
    if (asked === undefined && material.kind === 'lvl') {
      const message =
        'Makers of structural composite lumber add shear deflection. Give shearDeformation: true to do so.';
      context.warn('composite-shear-deflection', message, 'shearDeformation');
    }
    return asked ?? false;
  },

  shearRelief({ h }, { bearingLength, notch }, context) {
    const { reduceShear } = context.options(beamOptions);
    if (reduceShear === false || notch) return undefined;
    if (reduceShear === undefined) {
      const message =
        'The beam bears on its underside and is loaded on top, so load within its depth of a support is reduced ' +
        'in the shear (NDS 3.4.3.1). For a hung end give options.reduceShear: false.';
      context.assume('reduced-shear', message, 'options.reduceShear');
    }
    const face = (bearingLength?.value ?? 0) / 2;
    return {
      clause: 'NDS 3.4.3.1',
      distributed: face + h.value,
      pointShare: (distance) => Math.min(1, Math.max(0, (distance - face) / h.value)),
      pointsUnverified: true,
    };
  },
};

/** Shear near the supports of a beam (3.4.3.1). */
export function beamRules(): Coverage {
  return cover(beams, rules, { options: [beamOptions] });
}
