import { field, type OptionSet } from '@timbercodes/profile';

/** What the NDS alone knows of loads and deflection. */
export interface LoadOptions {
  /** 16 or 22. */
  readonly asce7?: number;
  readonly deadFactor?: number;
  readonly deflectionLimits?: number | Readonly<Record<string, number>>;
}

const { described, either, map, number, optional } = field;
const limit = number({ min: 10 });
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
    deflectionLimits: described('Span over one number, or a map of live, total.', optional(either(limit, map(limit)))),
  },
  keys: { deflectionLimits: ['live', 'total'] },
};
