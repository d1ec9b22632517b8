import { field, type OptionSet, type Quantity } from '@timbercodes/profile';
import { option } from '../timber-options.js';

/** The options for bolts and coach screws. */
export interface JointOptions {
  readonly transverseRestraint?: boolean;
  readonly washerArea?: Quantity;
}

export const jointOptions: OptionSet<JointOptions> = {
  fields: {
    transverseRestraint: option('The joint stops unseasoned timber from shrinking across the grain.', field.flag()),
    washerArea: option("A washer's effective area, which is far less than its gross area.", field.quantity('area')),
  },
};
