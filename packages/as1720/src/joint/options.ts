import { field, type OptionSet, type Quantity } from '@timbercodes/profile';

/** The options for bolts and coach screws. */
export interface JointOptions {
  readonly transverseRestraint?: boolean;
  readonly washerArea?: Quantity;
}

export const jointOptions: OptionSet<JointOptions> = {
  fields: {
    transverseRestraint: field.option(
      'The joint stops unseasoned timber from shrinking across the grain.',
      field.flag(),
    ),
    washerArea: field.option(
      "A washer's effective area, which is far less than its gross area.",
      field.quantity('area'),
    ),
  },
};
