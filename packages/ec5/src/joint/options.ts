import { field, type OptionSet } from '@timbercodes/profile';

export interface JointOptions {
  readonly ropeEffect?: boolean;
  readonly splitSensitive?: boolean;
  readonly inclinedScrews?: 'truss' | 'resolved';
}

export const jointOptions: OptionSet<JointOptions> = {
  fields: {
    ropeEffect: field.described(
      "false leaves the fastener's axial capacity out of its lateral capacity.",
      field.optional(field.flag()),
    ),
    splitSensitive: field.described(
      'A species that splits easily under nails, such as fir or Douglas fir.',
      field.optional(field.flag()),
    ),
    inclinedScrews: field.described(
      'truss: the screws carry tension alone. resolved: the force is taken along and across them.',
      field.optional(field.choice(['truss', 'resolved'])),
    ),
  },
};
