import { field, type OptionSet, type Quantity } from '@timbercodes/profile';

/** What the code leaves to tests. */
export interface JointOptions {
  readonly kNail?: number;
  readonly betaNail?: number;
  readonly f1?: Quantity;
  readonly f2?: Quantity;
  readonly f3?: Quantity;
}

export const jointOptions: OptionSet<JointOptions> = {
  fields: {
    kNail: field.option(
      "A nail's capacity in N is kNail d^betaNail, with d in mm; 200 √ρ if left out.",
      field.number({ above: 0, max: 2000 }),
    ),
    betaNail: field.option("The exponent of a nail's diameter; 1.7 if left out.", field.number({ min: 1, max: 3 })),
    f1: field.option('Withdrawal parameter of nails, from tests.', field.quantity('stress')),
    f2: field.option('Pull-through parameter of nail heads, from tests.', field.quantity('stress')),
    f3: field.option('Withdrawal parameter of screws, from tests.', field.quantity('stress')),
  },
};
