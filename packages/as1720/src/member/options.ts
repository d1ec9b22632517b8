import { field, type OptionSet, type Quantity } from '@timbercodes/profile';

/** The options for buckling and strength sharing. */
export interface MemberOptions {
  readonly r?: number;
  readonly torsionalSpacing?: Quantity;
  readonly oneEdgeHeld?: boolean;
  readonly nmem?: number;
}

export const memberOptions: OptionSet<MemberOptions> = {
  fields: {
    r: field.option(
      'The share of the design action that lasts under a year, for buckling; 0.25 if left out.',
      field.number({ min: 0, max: 1 }),
    ),
    torsionalSpacing: field.option('Between restraints against twist, such as fly braces.', field.quantity('length')),
    oneEdgeHeld: field.option('One edge alone of a column is held all along.', field.flag()),
    nmem: field.option('Members in parallel that share the load; 3 if left out. Needs loadSharing.', field.count()),
  },
};
