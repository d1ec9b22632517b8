import { field, type OptionSet } from '@timbercodes/profile';

/** The options for depth and buckling. */
export interface MemberOptions {
  readonly kappa?: number;
  readonly eta?: number;
  readonly secondary?: boolean;
}

export const memberOptions: OptionSet<MemberOptions> = {
  fields: {
    kappa: field.option('Exponent of the depth factor of 1979; 1/9 if left out.', field.number({ min: 0, max: 1 })),
    eta: field.option(
      "A column's bow over slenderness times core radius; 0.005 if left out.",
      field.number({ min: 0, max: 1 }),
    ),
    secondary: field.option('A secondary member, whose slenderness may reach 200 in place of 170.', field.flag()),
  },
};
