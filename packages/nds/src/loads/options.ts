import { deflectionLimitsField, type DeflectionOptions } from '@timbercodes/elements/loads';
import { field, type OptionSet } from '@timbercodes/profile';

/** What the NDS alone knows of loads and deflection. */
export interface LoadOptions extends DeflectionOptions {
  /** 16 or 22. */
  readonly asce7?: number;
  readonly deadFactor?: number;
}

const { described, number, optional } = field;
const edition = field.scalar('16 or 22', { enum: [16, 22] }, (raw) =>
  [16, 22].find((year) => typeof raw !== 'object' && [`${year}`, `20${year}`, `7-${year}`].includes(String(raw))),
);

export const loadOptions: OptionSet<LoadOptions> = {
  fields: {
    asce7: described('The edition of ASCE 7 that the loads come from: 16 (the default) or 22.', optional(edition)),
    deadFactor: described(
      'The multiplier on dead load in the total deflection.',
      optional(number({ min: 0, max: 10 })),
    ),
    deflectionLimits: deflectionLimitsField('Span over one number, or a map of live, total.'),
  },
  keys: { deflectionLimits: ['live', 'total'] },
};
