import { field, type OptionSet, type Quantity } from '@timbercodes/profile';

/** What the NDS alone knows of a member. */
export interface MemberOptions {
  readonly lambda?: number;
  readonly incised?: boolean;
  readonly zeroMomentLength?: Quantity;
  readonly southernPine?: boolean;
  readonly bearingFace?: 'tension' | 'compression';
  readonly duringConstruction?: boolean;
}

const { described, flag, optional } = field;

export const memberOptions: OptionSet<MemberOptions> = {
  fields: {
    lambda: described(
      'LRFD: the time effect factor of a member or joint, in place of that of its duration.',
      optional(field.number({ above: 0, max: 1.25 })),
    ),
    incised: described('Sawn wood that is incised for treatment (C_i).', optional(flag())),
    zeroMomentLength: described(
      'Glulam: the length between points of zero moment, for C_V; the span if left out.',
      optional(field.quantity('length')),
    ),
    southernPine: described('Glulam of Southern Pine: x = 20 in C_V.', optional(flag())),
    bearingFace: described(
      'Glulam: the face of the layup that bears; tension (the bottom) if left out.',
      optional(field.choice(['tension', 'compression'])),
    ),
    duringConstruction: described("Raises the limit of a column's l_e/d from 50 to 75.", optional(flag())),
  },
};

/** The factors of a member that a job may override. */
export const memberFactors: readonly string[] = [
  'CD',
  'CM',
  'Ct',
  'CL',
  'CF',
  'CFb',
  'CFt',
  'CFc',
  'CV',
  'Cfu',
  'Ci',
  'Cr',
  'CP',
  'Cb',
  'CT',
  'Cvr',
];
